/** Sends that have a quick answer in JavaScript for the usual receivers. The real send covers the rest. */
import type { Operand } from "./code-buffer.ts";

/** Answers the expression for a send, given its operands and the code of the real send. */
type Shortcut = (receiver: Operand, values: readonly Operand[], realSend: string) => string;

export const comparisons: ReadonlyMap<string, string> = new Map([
  ["<", "<"],
  [">", ">"],
  ["<=", "<="],
  [">=", ">="],
  ["=", "==="],
  ["~=", "!=="],
]);

/** A literal number as JavaScript's, without the box that a whole float has; any other operand as it is. */
export function numberCode({ code, number }: Operand): string {
  if (!number) return code;
  return Object.is(number.value, -0) ? "(-0)" : `(${number.value})`;
}

/** Each operand as a JavaScript number, and the tests under which it is one. */
function asNumbers(receiver: Operand, [argument = receiver]: readonly Operand[]) {
  const operands = [receiver, argument];
  const [left, right] = operands.map(numberCode);
  const guards = operands.filter(({ number }) => !number).map(({ code }) => `typeof ${code} === "number"`);
  return { left, right, guards, hasFloat: operands.some(({ number }) => number?.isFloat) };
}

function guarded(guards: readonly string[], quick: string, realSend: string): string {
  return guards.length === 0 ? quick : `${guards.join(" && ")} ? ${quick} : ${realSend}`;
}

function comparison(operator: string): Shortcut {
  return (receiver, values, realSend) => {
    const { left, right, guards } = asNumbers(receiver, values);
    return guarded(guards, `${left} ${operator} ${right}`, realSend);
  };
}

/** Overflows, fractions and whole floats fail the last guard. */
function arithmetic(operator: "+" | "-" | "*" | "/"): Shortcut {
  return (receiver, values, realSend) => {
    const { left, right, guards, hasFloat } = asNumbers(receiver, values);
    if (operator === "/") guards.push(`${right} !== 0`);
    // Adding zero turns the -0 of `0 * -1` into 0.
    const result = `result = ${left} ${operator} ${right}${"*/".includes(operator) ? " + 0" : ""}`;
    // JavaScript's result is Smalltalk's if it is a SmallInteger from two of them, or else a Float.
    const variables = [receiver, ...values].filter(({ number }) => !number);
    const areSmall = variables.map(({ code }) => `isSmall(${code})`).join(" && ") || "true";
    guards.push(hasFloat ? `!isSmall(${result})` : `isSmall(${result}) === (${areSmall})`);
    return guarded(guards, "result", realSend);
  };
}

function onSmallIntegers(
  condition: (left: string, right: string) => string,
  quick: (left: string, right: string) => string,
): Shortcut {
  return ({ code: left }, values, realSend) => {
    const right = values[0]?.code ?? left;
    return guarded(
      [`isSmall(${left})`, `isSmall(${right})`, condition(left, right)],
      quick(left, right),
      realSend,
    );
  };
}

/** A whole root may have to be an Integer or a boxed Float, so it takes the real send. */
const squareRoot: Shortcut = ({ code }, _, realSend) =>
  guarded(
    [`typeof ${code} === "number"`, `${code} > 0`, `!isSmall(result = sqrt(${code}))`],
    "result",
    realSend,
  );

/** Arrays come in several shapes. Indexing at the send, and not in one shared method, lets V8 see only this one's. */
const arrayAccess: Shortcut = ({ code }, [index, element], realSend) => {
  const place = `${code}[${index?.code} - 1]`;
  const guards = [
    `isArray(${code})`,
    `typeof ${index?.code} === "number"`,
    `(result = ${place}) !== undefined`,
  ];
  return guarded(guards, element ? `(${place} = ${element.code})` : "result", realSend);
};

const evaluation: Shortcut = ({ code }, values, realSend) =>
  guarded(
    [`typeof ${code} === "function"`],
    `${code}(${values.map((value) => value.code).join(", ")})`,
    realSend,
  );

export const shortcuts: ReadonlyMap<string, Shortcut> = new Map<string, Shortcut>([
  ["+", arithmetic("+")],
  ["-", arithmetic("-")],
  ["*", arithmetic("*")],
  ["/", arithmetic("/")],
  [
    "//",
    onSmallIntegers(
      (_, right) => `${right} > 0`,
      (left, right) => `floor(${left} / ${right})`,
    ),
  ],
  [
    "\\\\",
    onSmallIntegers(
      (left, right) => `${left} >= 0 && ${right} > 0`,
      (left, right) => `${left} % ${right}`,
    ),
  ],
  ["sqrt", squareRoot],
  ...Array.from(comparisons, ([selector, operator]) => [selector, comparison(operator)] as const),
  ["==", ({ code }, [other]) => `identical(${code}, ${other?.code})`],
  ["~~", ({ code }, [other]) => `!identical(${code}, ${other?.code})`],
  ["not", ({ code }, _, realSend) => guarded([`typeof ${code} === "boolean"`], `!${code}`, realSend)],
  ["at:", arrayAccess],
  ["at:put:", arrayAccess],
  ["size", ({ code }, _, realSend) => guarded([`isArray(${code})`], `${code}.length`, realSend)],
  [
    "class",
    ({ code }, _, realSend) => guarded([`typeof ${code} === "object"`], `${code}[classKey]`, realSend),
  ],
  // Only a class has `isBuiltIn`. At the send, V8 sees which one it is, and inlines its constructor.
  [
    "basicNew",
    ({ code }, _, realSend) => guarded([`${code}.isBuiltIn === false`], `${code}.instantiate()`, realSend),
  ],
  ["value", evaluation],
  ["value:", evaluation],
  ["value:value:", evaluation],
  ["value:value:value:", evaluation],
]);
