/** A stretch of source text, as string offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type NumberLiteral =
  | { readonly type: "float"; readonly value: number }
  /** An integer, a fraction such as `1e-2` or, with a scale, a decimal such as `1.5s2`. Not reduced. */
  | {
      readonly type: "exact";
      readonly numerator: bigint;
      readonly denominator: bigint;
      readonly scale?: number;
    };

export type Literal =
  | NumberLiteral
  | { readonly type: "constant"; readonly value: boolean | null }
  | { readonly type: "string" | "symbol" | "character"; readonly value: string }
  | { readonly type: "bytes"; readonly value: readonly number[] }
  | { readonly type: "array"; readonly elements: readonly LiteralNode[] };

export interface LiteralNode extends Span {
  readonly kind: "literal";
  readonly literal: Literal;
}

/** A name where it is declared or used. `self`, `super` and `thisContext` are variables too. */
export interface VariableNode extends Span {
  readonly kind: "variable";
  readonly name: string;
}

export interface AssignmentNode extends Span {
  readonly kind: "assignment";
  readonly variable: VariableNode;
  readonly value: Expression;
}

/** A selector with its arguments. It starts at the selector's first part. */
export interface Message extends Span {
  readonly selector: string;
  readonly selectorParts: readonly Span[];
  readonly arguments: readonly Expression[];
}

/** Sends chain through `receiver` to any length, so walk that side with a loop. */
export interface SendNode extends Span {
  readonly kind: "send";
  readonly receiver: Expression;
  readonly message: Message;
}

export interface CascadeNode extends Span {
  readonly kind: "cascade";
  readonly receiver: Expression;
  readonly messages: readonly Message[];
}

export interface BlockNode extends Span {
  readonly kind: "block";
  readonly parameters: readonly VariableNode[];
  readonly body: Body;
}

/** `{ 1 + 1. 2 }` */
export interface BraceNode extends Span {
  readonly kind: "brace";
  readonly elements: readonly Expression[];
}

export interface ReturnNode extends Span {
  readonly kind: "return";
  readonly value: Expression;
}

export type Expression =
  LiteralNode | VariableNode | AssignmentNode | SendNode | CascadeNode | BlockNode | BraceNode;

export type Statement = Expression | ReturnNode;

export interface Body {
  readonly temporaries: readonly VariableNode[];
  readonly statements: readonly Statement[];
}

export interface Pragma extends Span {
  readonly selector: string;
  readonly arguments: readonly LiteralNode[];
}

export interface Comment extends Span {
  readonly text: string;
}

export interface ScriptNode extends Span {
  readonly kind: "script";
  readonly body: Body;
  readonly comments: readonly Comment[];
}

export interface MethodNode extends Span {
  readonly kind: "method";
  readonly selector: string;
  readonly parameters: readonly VariableNode[];
  readonly pragmas: readonly Pragma[];
  readonly body: Body;
  readonly comments: readonly Comment[];
}
