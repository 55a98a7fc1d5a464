import fc from "fast-check";
import { expect, test } from "vitest";
import { method, script, withoutPositions } from "../../test/support/random-syntax.ts";
import { parseMethod, parseScript } from "./parser.ts";
import { printMethod, printScript } from "./printer.ts";

test.each([
  ["script", script, printScript, parseScript],
  ["method", method, printMethod, parseMethod],
])("any %s's tree, printed, parses to the same tree", (_kind, trees, print, parse) => {
  fc.assert(
    fc.property(trees, (tree) => {
      expect(withoutPositions(parse(print(tree)))).toEqual(tree);
    }),
    { seed: 5, numRuns: 400 },
  );
});

test("only the parentheses that matter are printed", () => {
  const printed = printScript(parseScript("((a size) + (1 + 2)) at: (b at: 16r1F) put: (-1.50s2 abs)"));
  expect(printed).toBe("a size + (1 + 2) at: (b at: 31) put: -1.50s2 abs");
});

test("a chain longer than the stack is deep prints", () => {
  const source = `1${" + 1".repeat(50_000)}`;
  expect(printScript(parseScript(source))).toBe(source);
});
