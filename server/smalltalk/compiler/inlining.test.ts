import fc from "fast-check";
import { expect, test } from "vitest";
import { TestScripts } from "../test-scripts.ts";

const scripts = new TestScripts();

/** Each piece of a program in two spellings: one that the compiler inlines, and one that it must send. */
const both = (spell) => [0, 1].map(spell);
const same = (text) => [text, text];

const operands = [
  ...["0", "1", "-1", "3", "7", "4503599627370496", "9007199254740991", "-9007199254740991"],
  ...["0.0", "-0.0", "2.0", "0.5", "-1.5", "0.1", "1.0e300", "9007199254740992.0", "5.0e-324"],
];
const values = [
  ...operands,
  "(1/3)",
  "(2 ** 70)",
  "1.5s2",
  "Float infinity",
  "Float nan",
  "(1@2)",
  "nil",
  "#(1 2)",
  "'a'",
];

const sent = ([receiver, selector, argument]) => [
  `(${receiver[0]} ${selector} ${argument[0]})`,
  `(${receiver[1]} perform: #${selector} with: ${argument[1]})`,
];

const { formula } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", "c", ...operands).map(same),
    fc.constantFrom("a", "b", "c").map(same),
    {
      weight: 3,
      arbitrary: fc.tuple(tie("term"), fc.constantFrom(..."+-*/+-*/", "//", "\\\\"), tie("term")).map(sent),
    },
  ),
  formula: fc.oneof(
    tie("term"),
    fc.tuple(tie("term"), fc.constantFrom("<", ">", "<=", ">=", "=", "~=", "at:"), tie("term")).map(sent),
  ),
}));

const { statement } = fc.letrec((tie) => {
  const blockOf = (parameters, body) =>
    both((side) => `[ ${parameters} ${body[side]} ]${side ? " yourself" : ""}`);
  const body = fc
    .array(tie("statement"), { maxLength: 3 })
    .map((all) => both((side) => all.map((each) => each[side]).join(". ")));
  const block = body.map((inside) => blockOf("", inside));
  const counting = body.map((inside) =>
    blockOf(
      ":i |",
      both((side) => `kept add: [ i ]. ${inside[side]}`),
    ),
  );
  const fill = (templates, ...blocks) =>
    fc
      .tuple(fc.constantFrom(...templates), ...blocks)
      .map(([template, ...filled]) =>
        both((side) => template.replace(/%(\d)/g, (_, index) => filled[index][side])),
      );
  const loopTest = fc.constant(blockOf("", same("(n := n + 1) \\\\ 3 > 0")));
  return {
    statement: fc.oneof(
      { maxDepth: 3 },
      fc
        .constantFrom("n := n + 1", "log add: n", "n > 9 ifTrue: [ ^ { log. n } ]", "step := step negated")
        .map(same),
      fill(
        ["log add: (n odd ifTrue: %0 ifFalse: %1)", "log add: (n even ifFalse: %0 ifTrue: %1)"],
        block,
        block,
      ),
      fill(
        ["n odd ifTrue: %0", "n odd ifFalse: %0", "n odd and: %0", "n odd or: %0", "2 timesRepeat: %0"].map(
          (each) => `log add: (${each})`,
        ),
        block,
      ),
      fill(
        ["nil ifNil: %0 ifNotNil: %1", "n ifNil: %0 ifNotNil: %1", "n ifNotNil: %1 ifNil: %0"].map(
          (each) => `log add: (${each})`,
        ),
        block,
        counting,
      ),
      fill(
        [
          "1 to: 2 do: %0",
          "n to: n + 1 do: %0",
          "0 to: step * 2 by: step do: %0",
          "0.1 to: 0.7 by: 0.1 do: %0",
          "1 to: 2 by: n - n do: %0",
        ],
        counting,
      ),
      fill(["%0 whileTrue: [ log add: n ]", "%0 whileFalse", "%0 whileTrue"], loopTest),
    ),
  };
});

function outcomeOf(source) {
  const evaluation = scripts.evaluate(source);
  return evaluation.ok ? evaluation.printed : evaluation.error.class;
}

test("a formula answers the same inlined as it does send by send", () => {
  const value = fc.constantFrom(...values);
  fc.assert(
    fc.property(formula, value, value, value, (spellings, a, b, c) => {
      const [inlined, plain] = spellings.map((text) =>
        outcomeOf(
          `[ :a :b | | c d | c := ${c}. d := ${text}. c := d. d := ${text}. { c. d } ] value: ${a} value: ${b}`,
        ),
      );
      expect(inlined).toBe(plain);
      expect(["InternalError", "SyntaxError"]).not.toContain(inlined);
    }),
    { seed: 6, numRuns: 600 },
  );
});

test("a program does the same with its blocks inlined as with real ones", () => {
  fc.assert(
    fc.property(fc.array(statement, { minLength: 1, maxLength: 3 }), (statements) => {
      const [inlined, plain] = both((side) =>
        outcomeOf(`| n step log kept | n := 0. step := 2. log := OrderedCollection new. kept := OrderedCollection new.
          ${statements.map((each) => each[side]).join(". ")}. { log. n. kept collect: #value }`),
      );
      expect(inlined).toBe(plain);
      expect(["InternalError", "SyntaxError"]).not.toContain(inlined);
    }),
    { seed: 7, numRuns: 400 },
  );
});
