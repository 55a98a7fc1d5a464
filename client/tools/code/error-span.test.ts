import { expect, test } from "vitest";
import { parseScript } from "../../../shared/syntax/parser.ts";
import { errorSpan } from "./error-span.ts";

const above = "1 + 1.\n2 + 2. ";

function marked(script, report) {
  const text = `${above}${script}\n3 + 3.`;
  const span = errorSpan(text, { start: above.length, end: above.length + script.length }, report);
  return span && text.slice(span.start, span.end);
}

function syntaxErrorOf(script) {
  try {
    return parseScript(script);
  } catch (error) {
    return error.report;
  }
}

test("lines and columns count from the start of the fragment", () => {
  expect(marked("a foo", { line: 1, column: 3 })).toBe("foo");
  expect(marked("a foo.\n\n  b bar: 1", { line: 3, column: 5 })).toBe("bar:");
});

test("the compiler's column is understood after characters of two UTF-16 units", () => {
  const script = "'😀😀😀😀' size ) + 1 + 2";
  expect(marked(script, syntaxErrorOf(script))).toBe(")");
});

test("a fragment that ends too soon has its last token marked", () => {
  expect(marked("3 + ", syntaxErrorOf("3 + "))).toBe("+");
});

test("an error without a place in the fragment marks no token", () => {
  expect(marked("a foo", {})).toBeUndefined();
  expect(marked("a foo", { line: 2, column: 1 })).toBeUndefined();
});
