import { expect, test } from "vitest";
import { readingIn } from "./payload.ts";

const read = (text, settings) => readingIn(Buffer.from(text), { property: "p", ...settings });
const usage = { property: "usage" };
const state = { property: "state" };

test.each([
  [" 42.5\r\n", usage, 42.5],
  ["\uFEFF1e1", usage, 10],
  ["234", { scale: 0.1 }, 23.4],
  ["2732", { scale: 0.1, offset: -273.15 }, 0.05],
  ["idle", {}, "idle"],
  ["007", {}, "007"],
  ["89014103211118510720", {}, "89014103211118510720"],
  ["ON", state, true],
  ["0", state, false],
  ["open", { onPayload: "open", offPayload: "shut" }, true],
  ['{"a":{"b":[1,{"c":7}]}}', { path: "a.b[1].c" }, 7],
  ['[{"a.b":false}]', { path: '$[0]["a.b"]', ...state }, false],
  ['{"__proto__":{"x":3}}', { path: "__proto__.x" }, 3],
  ['{"load":"12"}', { path: "load", ...usage }, 12],
  ['{"version":"1.10"}', { path: "version" }, "1.10"],
])("the payload %j with %j reads as %j", (text, settings, value) => {
  expect(read(text, settings)).toBe(value);
});

test.each([
  ["", usage, "is empty"],
  [" \n", {}, "is empty"],
  ["12 %", usage, "is not a number"],
  ["0x10", usage, "is not a number"],
  ["1e999", {}, "is not a number"],
  ["nan", {}, "is not a number"],
  ["maybe", state, "is neither on nor off"],
  ["ON", { ...state, onPayload: "up", offPayload: "down" }, "is neither 'up' nor 'down'"],
  ["{oops", { path: "a" }, "is not JSON"],
  ['{"a":null}', { path: "a", ...usage }, "has nothing at 'a'"],
  ['{"a":false}', { path: "a", ...usage }, "has at 'a' a value that is not a number"],
  ['{"a":[]}', { path: "a", ...usage }, "has a list or an object at 'a'"],
  ['{"a":[]}', { path: "a.length" }, "has nothing at"],
  ["{}", { path: "__proto__" }, "has nothing at"],
  [[0xff, 0xfe], {}, "is not UTF-8 text"],
])("the payload %j with %j gives no reading, because it %s", (text, settings, fault) => {
  expect(() => read(text, settings)).toThrow(`The last message ${fault}`);
});
