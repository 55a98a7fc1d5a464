import { expect, test } from "vitest";
import { withUniqueNames } from "./unique-names.ts";
import { Warnings } from "./warnings.ts";

function namesOf(labels: string[], warnings = new Warnings()) {
  const nodes = labels.map((label, index) => ({ id: `n${index}`, label }));
  return withUniqueNames(nodes, warnings).map(({ name }) => name);
}

test("a repeated label is numbered, past any number that the file itself uses", () => {
  expect(namesOf(["None", "None", "None (2)", "None"])).toEqual(["None", "None (3)", "None (2)", "None (4)"]);
});

test("a node without a label is named after its id, unless that is another's label", () => {
  expect(namesOf(["", "", "n1"])).toEqual(["n0", "n1 (2)", "n1"]);
});

test("a number fits into the longest name", () => {
  const names = namesOf(["a", "a", "b", "b"].map((end) => end.padStart(256, "x")));
  expect(new Set(names).size).toBe(4);
  expect(Math.max(...names.map((name) => name.length))).toBe(256);
});

test("fifty thousand equal labels make one warning", () => {
  const warnings = new Warnings();
  expect(namesOf(Array(50_000).fill("pc"), warnings).at(-1)).toBe("pc (50000)");
  expect(warnings.lines()).toEqual([
    "Repeated labels that were numbered: 49,999 ('pc (2)', 'pc (3)', 'pc (4)', …).",
  ]);
});
