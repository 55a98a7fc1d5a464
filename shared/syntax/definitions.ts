/** Code as plain JSON data: what a Tonel file holds, and what is stored of a user's classes. */

export interface ClassDefinition {
  readonly kind: "class";
  readonly name: string;
  /** Null for Object alone. */
  readonly superclass: string | null;
  readonly slots: readonly string[];
  readonly classVariables: readonly string[];
  readonly classSlots: readonly string[];
  readonly package: string;
  readonly comment: string;
}

export interface MethodName {
  readonly className: string;
  readonly side: "instance" | "class";
  readonly selector: string;
}

export interface MethodDefinition extends MethodName {
  readonly kind: "method";
  readonly protocol: string;
  readonly source: string;
}

export type Definition = ClassDefinition | MethodDefinition;

/** A definition replaces any earlier one of its name. A class's removal follows those of its methods. */
export type CodeChange =
  | Definition
  | { readonly kind: "classRemoval"; readonly name: string; readonly renamedTo?: string }
  | ({ readonly kind: "methodRemoval" } & MethodName);

/** The id of the record that holds a class or method: `Pump`, `Pump>>start` or `Pump class>>named:`. */
export function codeIdOf(code: { readonly name: string } | MethodName): string {
  if ("name" in code) return code.name;
  return `${code.className}${code.side === "class" ? " class" : ""}>>${code.selector}`;
}
