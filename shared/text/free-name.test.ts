import { expect, test } from "vitest";
import { freeName } from "./free-name.ts";

test.each([
  ["web", [], "web"],
  ["Paris", ["Paris"], "Paris 2"],
  ["web-3", ["web-3", "web-4"], "web-5"],
  ["sw007", ["sw007"], "sw008"],
  ["x".repeat(256), ["x".repeat(256)], `${"x".repeat(255)}2`],
])("a free name for %s is the next of its series", (wanted, taken, expected) => {
  expect(freeName(wanted, (name) => taken.includes(name))).toBe(expected);
});
