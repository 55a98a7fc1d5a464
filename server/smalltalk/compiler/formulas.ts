/**
 * A formula such as `x * x + y` is first tried whole, in JavaScript's numbers. Send by send, each step could
 * be any object, so V8 would put every float in between on the heap.
 */
import type { Expression, SendNode } from "../../../shared/syntax/tree.ts";
import type { Operand } from "./code-buffer.ts";
import type { Emitter } from "./inlined-control.ts";
import { comparisons, numberCode } from "./inlined-operators.ts";

const operators = new Set(["+", "-", "*", "/"]);
const mostSteps = 12;

const isStep = (node: Expression): node is SendNode =>
  node.kind === "send" && operators.has(node.message.selector);
const operandsOf = ({ receiver, message }: SendNode): Expression[] => [receiver, ...message.arguments];

/** Reading one twice, or early, changes nothing. */
function isPlain(node: Expression): boolean {
  if (node.kind === "variable") return node.name !== "super";
  return node.kind === "literal" && (node.literal.type === "exact" || node.literal.type === "float");
}

/** Two steps or more, on variables and numbers alone. The last may be a comparison. */
export function isFormula(root: SendNode): boolean {
  if (!operators.has(root.message.selector) && !comparisons.has(root.message.selector)) return false;
  const steps = [root];
  for (const step of steps) {
    for (const operand of operandsOf(step)) {
      if (isStep(operand)) steps.push(operand);
      else if (!isPlain(operand)) return false;
    }
    if (steps.length > mostSteps) return false;
  }
  return steps.length > 1;
}

const all = (conditions: Iterable<string>): string => `(${[...conditions].join(" && ") || "true"})`;

/** JavaScript's result is Smalltalk's if every value is a SmallInteger, or if every step makes a Float. */
class Formula {
  /** The name of each input and step, by its code. */
  readonly constants = new Map<string, string>();
  readonly areSmallIntegers = new Set<string>();
  readonly makeFloats = new Set<string>();
  readonly areDefined = new Set<string>();
  hasFloatLiteral = false;

  constructor(private readonly emitter: Emitter) {}

  /** Answers the code for a node's value. */
  term(node: Expression): string {
    return isStep(node) ? this.#step(node) : this.#input(node).code;
  }

  #input(node: Expression): { code: string; isFloat: string } {
    const operand = this.emitter.expression(node);
    if (operand.number) {
      this.hasFloatLiteral ||= operand.number.isFloat;
      return { code: numberCode(operand), isFloat: String(operand.number.isFloat) };
    }
    const { code } = operand;
    const isBare = `typeof ${code} === "number"`;
    // Anything else becomes NaN, which is not equal to itself.
    const double = this.#constant(
      `${isBare} ? +${code} : ${code} instanceof WholeFloat ? +${code}.value : NaN`,
    );
    const isInteger = `isSmall(${double}) && ${isBare}`;
    this.areSmallIntegers.add(isInteger);
    this.areDefined.add(`${double} === ${double}`);
    return { code: double, isFloat: `!(${isInteger})` };
  }

  #constant(expression: string): string {
    const name = this.constants.get(expression) ?? `term${this.constants.size}`;
    this.constants.set(expression, name);
    return name;
  }

  #step(node: SendNode): string {
    const operands = operandsOf(node).map((each) =>
      isStep(each) ? { code: this.#step(each), isFloat: "true" } : this.#input(each),
    );
    const [left, right] = operands.map(({ code }) => code);
    const floatTests = new Set(operands.map(({ isFloat }) => isFloat));
    if (!floatTests.has("true")) this.makeFloats.add(`(${[...floatTests].join(" || ")})`);
    if (node.message.selector === "/") this.areDefined.add(`${right} !== 0`);
    const name = this.#constant(`${left} ${node.message.selector} ${right}`);
    this.areSmallIntegers.add(`isSmall(${name})`);
    return name;
  }
}

/** Leaves the formula's value in `target`. `emitSends` emits it send by send, for all other kinds of value. */
export function emitFormula(
  emitter: Emitter,
  root: SendNode,
  target: Operand,
  emitSends: () => Operand,
): void {
  const { code } = emitter;
  const formula = new Formula(emitter);
  const comparison = comparisons.get(root.message.selector);
  const value = (comparison ? operandsOf(root) : [root])
    .map((node) => formula.term(node))
    .join(` ${comparison} `);
  const [isInteger, isFloat] = [all(formula.areSmallIntegers), all(formula.makeFloats)];
  const constants = Array.from(formula.constants, ([expression, name]) => `${name} = ${expression}`);
  const label = `formula${root.message.start}`;
  const answer = (expression: string): string => `{ ${target.code} = ${expression}; break ${label}; }`;
  code.line(`${label}: { const ${constants.join(", ")}; if ${all(formula.areDefined)} {`);
  // Adding zero turns the -0 of `0 * -1` into 0.
  if (!formula.hasFloatLiteral) code.line(`if ${isInteger} ${answer(comparison ? value : `${value} + 0`)}`);
  code.line(`if ${isFloat} ${answer(comparison ? value : `float(${value})`)} }`);
  code.line(`${target.code} = ${emitSends().code}; }`);
}
