import fc from "fast-check";
import { expect, it } from "vitest";
import { quote } from "../../shared/syntax/literals.ts";
import { TestScripts } from "./test-scripts.ts";

const numRuns = Number(process.env.FUZZ_RUNS ?? 600);
const seed = Number(process.env.FUZZ_SEED ?? 1);

const scripts = new TestScripts();
scripts.print(`
  Object subclass: #Node instanceVariableNames: 'key value' classVariableNames: '' package: 'Tests'.
  Value subclass: #Pair instanceVariableNames: 'key value' classVariableNames: '' package: 'Tests'`);

const everyClass = scripts
  .print("' ' join: (Object withAllSubclasses reject: #isMeta)")
  .slice(1, -1)
  .split(" ");
const containers = [
  "",
  "",
  "Set",
  "Bag",
  "SortedCollection",
  "OrderedDictionary",
  "IdentitySet",
  "Node",
  "Pair",
];
const tag = fc.oneof(
  { arbitrary: fc.constantFrom(...containers), weight: 4 },
  fc.constantFrom(
    "Point",
    "Interval",
    "Rectangle",
    "Duration",
    "Date",
    "Time",
    "DateAndTime",
    "ScaledDecimal",
  ),
  fc.constantFrom(...everyClass),
);
const slot = fc.constantFrom(
  ..."key value x y start stop step origin corner nanos seconds storage __proto__"
    .split(" ")
    .map((name) => `#${name}`),
);
const atom = fc.oneof(
  fc.integer({ min: 1, max: 5 }).map((index) => `@${index}`),
  fc.constantFrom(
    "0",
    "-1",
    "2",
    "1e308",
    "1/3",
    "1/3s2",
    "9".repeat(30),
    "nil",
    "true",
    "Float[#nan]",
    "#Point",
  ),
  fc.constantFrom("''", "'a'", "'ff'", "'2031-03-09'", "'25:61'", "'99999999999-01-01T00:00Z'", '"\\u00e9"'),
  fc.constantFrom("Interval{#start:1,#stop:1e15}", "Bag{1:1000000000000}"),
  slot,
);

/** Well-formed text gets past the scanner, to the code that builds objects. */
const { wellFormed } = fc.letrec<{ wellFormed: string }>((tie) => {
  const value = tie("wellFormed");
  const entry = fc.tuple(fc.oneof(slot, value), value).map((pair) => pair.join(":"));
  return {
    wellFormed: fc.oneof(
      { maxDepth: 4 },
      atom,
      fc.tuple(tag, fc.array(value, { maxLength: 3 })).map(([name, parts]) => `${name}[${parts.join(",")}]`),
      fc.tuple(tag, fc.array(entry, { maxLength: 3 })).map(([name, parts]) => `${name}{${parts.join(",")}}`),
      entry,
    ),
  };
});

const noise = fc.oneof(
  fc.constantFrom(..."[]{}:,#@'\"\\-./es", "/*", "//", "\\u", "\\uD83D", "[".repeat(600)),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const damaged = fc.tuple(wellFormed, fc.nat(), fc.nat(3), noise).map(([text, place, cut, inserted]) => {
  const start = place % (text.length + 1);
  return text.slice(0, start) + inserted + text.slice(start + cut);
});

it("answers an object that STON can write, or a STONReaderError, whatever the text", { timeout: 0 }, () => {
  const survives = fc.property(fc.oneof(wellFormed, damaged), (text) => {
    const evaluation = scripts.evaluate(
      `(STON toString: (STON fromStringWithComments: ${quote(text)})) size`,
    );
    expect(evaluation.ok ? "read" : evaluation.error.class).toMatch(/^(read|STONReaderError)$/);
  });
  fc.assert(survives, { seed, numRuns });
});
