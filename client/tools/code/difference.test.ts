import { expect, test } from "vitest";
import { differenceOf, merged } from "./difference.ts";

test("a difference never parts the halves of a character", () => {
  expect(differenceOf("a😀b", "a😁b")).toEqual({ start: 1, end: 3, inserted: "😁" });
  expect(differenceOf("aa", "aaa")).toEqual({ start: 2, end: 2, inserted: "a" });
});

test.each([
  ["one two", "1 two", "one 2", "1 2"],
  ["one two", "one 2", "two", "2"],
  ["a", "a mine", "a theirs", "a theirs mine"],
  ["a", "ab", "ab", "ab"],
  ["one two", "one too", "one 2", undefined],
  ["one two", "one, two", "", undefined],
])("%j changed to %j and to %j merges as %j", (base, mine, theirs, expected) => {
  expect(merged(base, mine, theirs)).toBe(expected);
});
