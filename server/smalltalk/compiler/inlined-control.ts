/** Conditionals and loops whose blocks are literal become JavaScript's own, with no closure and no send. */
import type { BlockNode, Expression, SendNode } from "../../../shared/syntax/tree.ts";
import { type CodeBuffer, nilOperand, type Operand } from "./code-buffer.ts";

/** What inlining needs of the generator. */
export interface Emitter {
  readonly code: CodeBuffer;
  expression(node: Expression): Operand;
  /** Emits a block's statements in place, with fresh variables, and answers the last one's value. */
  inlineBlock(block: BlockNode, argument?: Operand): Operand;
  /** Emits a send whose answer goes to `target`. */
  send(
    target: Operand,
    receiver: Operand,
    selector: string,
    values: readonly Operand[],
    offset: number,
  ): void;
}

/** Emits a send's code, leaving its value in `target`. */
export type Inlining = (emitter: Emitter, target: Operand) => void;

/** Answers how to inline a send, or undefined if its blocks are not literal. */
type Rule = (node: SendNode) => Inlining | undefined;

/** What a branch answers: an argument's block by its index, the receiver, or a constant. */
type Outcome = 0 | 1 | "receiver" | "nil" | "true" | "false";

function literalBlock(node: Expression | undefined, ...parameterCounts: number[]): BlockNode | undefined {
  return node?.kind === "block" && parameterCounts.includes(node.parameters.length) ? node : undefined;
}

function branches(test: "boolean" | "nil", whenSo: Outcome, otherwise: Outcome): Rule {
  return ({ receiver, message }) => {
    // Only the block for a receiver that is not nil may take that receiver.
    const blocks = message.arguments.map((argument, index) =>
      test === "nil" && index === otherwise ? literalBlock(argument, 0, 1) : literalBlock(argument, 0),
    );
    if (blocks.includes(undefined)) return undefined;
    return (emitter, target) => {
      const { code } = emitter;
      const subject = emitter.expression(receiver);
      const emitOutcome = (outcome: Outcome) => {
        const block = typeof outcome === "number" ? blocks[outcome] : undefined;
        const constant = outcome === "receiver" ? subject.code : outcome;
        code.line(`${target.code} = ${block ? emitter.inlineBlock(block, subject).code : constant};`);
      };
      code.line(`if (${subject.code} === ${test === "nil" ? "nil" : "true"}) {`);
      emitOutcome(whenSo);
      code.line("} else {");
      if (test === "boolean")
        code.line(`if (${subject.code} !== false) notBoolean(${subject.code});`, message.start);
      emitOutcome(otherwise);
      code.line("}");
    };
  };
}

function emitLoopTest({ code }: Emitter, condition: Operand, goesOnIf: boolean, offset: number): void {
  code.line(`if (${condition.code} === ${!goesOnIf}) break;`);
  code.line(`if (${condition.code} !== ${goesOnIf}) notBoolean(${condition.code});`, offset);
}

/** With no value to go on for, the loop is `repeat`. */
function whileLoop(goesOnIf?: boolean): Rule {
  return ({ receiver, message }) => {
    const condition = literalBlock(receiver, 0);
    const body = literalBlock(message.arguments[0], 0);
    if (!condition || (message.arguments.length > 0 && !body)) return undefined;
    return (emitter, target) => {
      emitter.code.loop(message.start, () => {
        const value = emitter.inlineBlock(condition);
        if (goesOnIf !== undefined) emitLoopTest(emitter, value, goesOnIf, message.start);
        if (body) emitter.inlineBlock(body);
      });
      emitter.code.line(`${target.code} = ${nilOperand.code};`);
    };
  };
}

const smallInteger = (value: number): Operand => ({ code: `(${value})`, number: { value, isFloat: false } });
const one = smallInteger(1);

interface Count {
  readonly first: Operand;
  readonly last: Operand;
  readonly step: Operand;
  /** As JavaScript code. */
  readonly isDownward: string;
}

function emitCounting(emitter: Emitter, count: Count, body: BlockNode, offset: number): void {
  const { code } = emitter;
  const [counter, condition] = [code.temporary(), code.temporary()];
  code.line(`${counter.code} = ${count.first.code};`);
  emitter.code.loop(offset, () => {
    const { isDownward } = count;
    const emitTest = (selector: string): void =>
      emitter.send(condition, counter, selector, [count.last], offset);
    if (isDownward === "true" || isDownward === "false") {
      emitTest(isDownward === "true" ? ">=" : "<=");
    } else {
      code.line(`if (${isDownward}) {`);
      emitTest(">=");
      code.line("} else {");
      emitTest("<=");
      code.line("}");
    }
    emitLoopTest(emitter, condition, true, offset);
    emitter.inlineBlock(body, counter);
    emitter.send(counter, counter, "+", [count.step], offset);
  });
}

/** Answers the code that tells whether a step counts down. */
function emitDirection(
  emitter: Emitter,
  { first, last, step }: Omit<Count, "isDownward">,
  offset: number,
): string {
  if (step.number?.value) return String(step.number.value < 0);
  const [zero, test] = [smallInteger(0), emitter.code.temporary()];
  emitter.send(test, step, "=", [zero], offset);
  // An Interval refuses a step of zero, in the words that we want.
  emitter.code.line(`if (${test.code} === true) {`);
  emitter.send(test, first, "to:by:", [last, step], offset);
  emitter.code.line("}");
  emitter.send(test, step, "<", [zero], offset);
  return `${test.code} === true`;
}

const toDo: Rule = ({ receiver, message }) => {
  const [last, step] = message.arguments.slice(0, -1);
  const body = literalBlock(message.arguments.at(-1), 1);
  if (!last || !body) return undefined;
  return (emitter, target) => {
    const held = (node: Expression): Operand => emitter.code.hold(emitter.expression(node));
    emitter.code.line(`${target.code} = ${emitter.expression(receiver).code};`);
    const range = { first: target, last: held(last), step: step ? held(step) : one };
    emitCounting(
      emitter,
      { ...range, isDownward: emitDirection(emitter, range, message.start) },
      body,
      message.start,
    );
  };
};

const timesRepeat: Rule = ({ receiver, message }) => {
  const body = literalBlock(message.arguments[0], 0);
  if (!body) return undefined;
  return (emitter, target) => {
    emitter.code.line(`${target.code} = ${emitter.expression(receiver).code};`);
    emitCounting(emitter, { first: one, last: target, step: one, isDownward: "false" }, body, message.start);
  };
};

const rules = new Map<string, Rule>([
  ["ifTrue:", branches("boolean", 0, "nil")],
  ["ifFalse:", branches("boolean", "nil", 0)],
  ["ifTrue:ifFalse:", branches("boolean", 0, 1)],
  ["ifFalse:ifTrue:", branches("boolean", 1, 0)],
  ["and:", branches("boolean", 0, "false")],
  ["or:", branches("boolean", "true", 0)],
  ["ifNil:", branches("nil", 0, "receiver")],
  ["ifNotNil:", branches("nil", "nil", 0)],
  ["ifNil:ifNotNil:", branches("nil", 0, 1)],
  ["ifNotNil:ifNil:", branches("nil", 1, 0)],
  ["whileTrue:", whileLoop(true)],
  ["whileTrue", whileLoop(true)],
  ["whileFalse:", whileLoop(false)],
  ["whileFalse", whileLoop(false)],
  ["repeat", whileLoop()],
  ["to:do:", toDo],
  ["to:by:do:", toDo],
  ["timesRepeat:", timesRepeat],
]);

export function inliningOf(node: SendNode): Inlining | undefined {
  return isSuper(node.receiver) ? undefined : rules.get(node.message.selector)?.(node);
}

export function isSuper(node: Expression): boolean {
  return node.kind === "variable" && node.name === "super";
}
