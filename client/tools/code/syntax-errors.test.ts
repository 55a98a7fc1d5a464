import { expect, test } from "vitest";
import { syntaxErrorsIn } from "./syntax-errors.ts";

const marked = (text, scope = { kind: "script" }) =>
  syntaxErrorsIn(text, scope).map(({ start, end }) => text.slice(start, end));

test("lines without periods are no mistake, and each statement's own mistake is marked", () => {
  expect(marked("| a |\n1 + 1\n2 + 2")).toEqual([]);
  expect(marked("1 ) + 1.\n2 + 2\n\n3 ] foo")).toEqual([")", "]"]);
});

test("code that ends too soon is marked where it can be seen", () => {
  expect(marked("3 +  \n")).toEqual(["+"]);
});

test("a method is parsed as one, and prose not at all", () => {
  const scope = { kind: "method", className: "Pump", side: "instance" };
  expect(marked("at: index ^ index", scope)).toEqual([]);
  expect(marked("at: 3 ^ 4", scope)).toEqual(["3"]);
  expect(marked("", scope)).toEqual([]);
  expect(marked("It's ) prose", { kind: "text" })).toEqual([]);
});
