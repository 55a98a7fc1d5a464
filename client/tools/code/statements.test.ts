import { expect, test } from "vitest";
import { statementOn } from "./statements.ts";

/** The statement that runs when the cursor is at the ‸. */
function statementAtCursor(marked) {
  const source = marked.replace("‸", "");
  const before = marked.slice(0, marked.indexOf("‸"));
  const start = before.lastIndexOf("\n") + 1;
  const span = statementOn(source, { start, end: `${source}\n`.indexOf("\n", before.length) });
  return span && source.slice(span.start, span.end);
}

test.each([
  ["a line among others runs alone", "1 + 1.\n2 +‸ 2.\n3 + 3.", "2 + 2."],
  ["lines without periods stay apart", "3 factorial\nx size‸\n-4 abs\n(5) even", "x size"],
  ["statements that share a line run together", "a := 1. ‸b := 2.\nc", "a := 1. b := 2."],
  ["a comment beside a statement is left out", '3 + 4. "seven‸"\n5', "3 + 4."],
  ["a keyword continues the line above", "1.\nx‸\nat: 1\nput: 2.\n3", "x\nat: 1\nput: 2."],
  ["an indented message continues the line above", "x\n  sorted\n  first‸\ny", "x\n  sorted\n  first"],
  ["an operator at either end joins two lines", "1 +\n2‸\n* 3\n4", "1 +\n2\n* 3"],
  ["an assignment takes the next line", "a :=\n‸3.\nb", "a :=\n3."],
  ["a cascade is one statement", "x a;\nb‸;\nc.\ny", "x a;\nb;\nc."],
  ["a comment does not split a statement", 'x\n  "why‸"\n  at: 1.', 'x\n  "why"\n  at: 1.'],
  [
    "a line in a block runs all that is around it",
    "x do: [ :e |\na.\n‸\nb ].\ny",
    "x do: [ :e |\na.\n\nb ].",
  ],
  ["a literal array may span lines", "#(1\n2‸\n3) size\ny", "#(1\n2\n3) size"],
  ["a string may span lines and hold periods", "'a.\n‸b.\nc' size.\ny", "'a.\nb.\nc' size."],
  ["a bracket in a literal opens nothing", "$[ , '('.\nx‸.\n$] , ')'", "x."],
  ["temporaries on their own line are left out", "| a |\na := 1‸.", "a := 1."],
  ["a bracket that never closes spares the lines below", "(1 + 2.\n3 + 4‸.", "3 + 4."],
  ["a blank line ends an unfinished statement", "3 +\n\n4 even‸", "4 even"],
  ["a stray character spares the lines below", "1 ` 2.\n3‸", "3"],
  ["a blank line between statements holds none", "1.\n‸\n2.", undefined],
  ["a comment between statements holds none", '1.\n"a\nb‸\nc"\n2.', undefined],
  ["an empty text holds none", "‸", undefined],
])("%s", (_sentence, marked, expected) => {
  expect(statementAtCursor(marked)).toBe(expected);
});
