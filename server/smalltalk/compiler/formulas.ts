/**
 * A formula such as `x * x + y` is first tried whole, in JavaScript's numbers. Send by send, each step could
 * be any object, so V8 would put every float in between on the heap.
 */
import type { Body, Expression, SendNode } from "../../../shared/syntax/tree.ts";
import { nodesIn } from "../../../shared/syntax/walk.ts";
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

/** Arithmetic on variables and numbers alone; the last step may be a comparison. One step is rarely worth it. */
export function isFormula(root: Expression, leastSteps = 2): root is SendNode {
  if (root.kind !== "send") return false;
  if (!operators.has(root.message.selector) && !comparisons.has(root.message.selector)) return false;
  const steps = [root];
  for (const step of steps) {
    for (const operand of operandsOf(step)) {
      if (isStep(operand)) steps.push(operand);
      else if (!isPlain(operand)) return false;
    }
    if (steps.length > mostSteps) return false;
  }
  return steps.length >= leastSteps;
}

/** The variables that are given a formula's result, directly or from another such, and so are worth splitting. */
export function namesHoldingFormulas(body: Body): Set<string> {
  const assignments = nodesIn(body).filter((node) => node.kind === "assignment");
  const direct = assignments.filter(({ value }) => isStep(value) && isFormula(value));
  const names = new Set(direct.map(({ variable }) => variable.name));
  for (const { variable, value } of assignments) {
    if (value.kind === "variable" && names.has(value.name)) names.add(variable.name);
  }
  return names;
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
    const { split } = operand;
    const object = split?.object ?? operand.code;
    // Subtracting zero tells V8 that both branches are doubles. What is no number becomes NaN, unequal to itself.
    const unboxing = `typeof ${object} === "number" ? ${object} - 0 : unboxed(${object}) - 0`;
    const double = this.#constant(
      split ? `${object} === undefined ? ${split.double} : ${unboxing}` : unboxing,
    );
    const isInteger = `${split ? `${object} !== undefined && ` : ""}isSmall(${object})`;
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
  const { split } = target;
  const answer = (expression: string): string => `${split?.object ?? target.code} = ${expression};`;
  const floatAnswer = split
    ? `${split.double} = ${value}; ${answer("undefined")}`
    : answer(`float(${value})`);
  const cases = [
    // Adding zero turns the -0 of `0 * -1` into 0.
    ...(formula.hasFloatLiteral ? [] : [[isInteger, answer(comparison ? value : `${value} + 0`)]]),
    [isFloat, comparison ? answer(value) : floatAnswer],
  ].map(([condition, statements]) => `if ${condition} { ${statements} break ${label}; }`);
  code.line(
    `${label}: { const ${constants.join(", ")}; if ${all(formula.areDefined)} { ${cases.join(" ")} }`,
  );
  code.line(`${answer(emitSends().code)} }`);
}
