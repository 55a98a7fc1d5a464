import fc from "fast-check";
import { expect, test } from "vitest";
import { diffLines } from "./diff-lines.ts";

const signs = { kept: " ", removed: "-", added: "+" };
const shown = (before, after) =>
  diffLines(before, after).map(
    ({ fate, words }) =>
      signs[fate] + words.map(({ text, isStressed }) => (isStressed ? `«${text}»` : text)).join(""),
  );

test("only the words that changed are stressed", () => {
  expect(shown("rate\n\t^ 3 + flow", "rate\n\t^ 4 + flow")).toEqual([
    " rate",
    "-\t^ «3» + flow",
    "+\t^ «4» + flow",
  ]);
});

test("a text that is all new has no stress, and no empty line for what was before", () => {
  expect(shown("", "start\n\t^ self")).toEqual(["+start", "+\t^ self"]);
});

test("the second line of a comment is coloured as a comment", () => {
  expect(diffLines("", '"one\ntwo"')[1].words[0]).toEqual({ text: "two", ink: "comment" });
});

test("both texts can be read back from their diff", () => {
  const source = fc.string({ unit: fc.constantFrom(..."ab1 .'\"\n\n😀"), maxLength: 30 });
  const without = (lines, other) =>
    lines
      .filter(({ fate }) => fate !== other)
      .map(({ words }) => words.map(({ text }) => text).join(""))
      .join("\n");
  fc.assert(
    fc.property(source, source, (before, after) => {
      const lines = diffLines(before, after);
      expect([without(lines, "added"), without(lines, "removed")]).toEqual([before, after]);
    }),
  );
});
