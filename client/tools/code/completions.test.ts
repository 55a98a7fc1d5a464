import { expect, test } from "vitest";
import { completionsAt } from "./completions.ts";
import { index } from "./test-index.ts";

const vocabulary = {
  index,
  workspaceVariables: ["total"],
  globals: ["Pump", "Limit"],
  elementNames: () => ["old-core", "core-1", "O'Hare"],
};
const inPump = { kind: "method", className: "Pump", side: "instance" };

/** The cursor is at the ‸, or else at the end. */
function complete(marked, scope = { kind: "script" }) {
  const [before, after = ""] = marked.split("‸");
  const { items, start, end } = completionsAt(before + after, before.length, scope, vocabulary);
  const [first] = items;
  const accepted =
    first && before.slice(0, start) + (first.insertion ?? first.label) + (before + after).slice(end);
  return { labels: items.map(({ label }) => label), accepted };
}

test.each([
  ["'abc' ", "size"],
  ["#(1 foo: (2)) a", "at:"],
  ["Pump n", "named:"],
  ["Pump new s", "start"],
  ["(Pump named: 'a') s", "start"],
  ["Pump new yourself; s", "start"],
  ["1 + 'abc' s", "size"],
  ["3 frob\n'abc' s", "size"],
])("after %j the receiver's own %s comes first", (text, selector) => {
  expect(complete(text).labels[0]).toBe(selector);
});

test("self and super are looked up from the method's class", () => {
  expect(complete("stop self ", inPump).labels.slice(0, 2)).toEqual(["start", "yourself"]);
  expect(complete("stop self class ", inPump).labels[0]).toBe("named:");
});

test("a keyword selector has a place for each argument, and an open one is carried on", () => {
  const { items } = completionsAt("x a", 3, { kind: "script" }, vocabulary);
  expect(items.find(({ label }) => label === "at:put:").insertion).toMatch(
    /^at: \$\{1:index} put: \$\{2:value}$/,
  );
  expect(complete("x at: 1 + 2 p").accepted).toMatch(/^x at: 1 \+ 2 put: \$\{2:value}$/);
  expect(complete("x at: 1 p").labels).not.toContain("named:");
});

test("a method sees its arguments, temporaries, slots and class variables, innermost first", () => {
  const { labels } = complete("at: key put: value | t | [ :gone | ]. [ :a :b | | c | ^ ", inPump);
  expect(labels.slice(0, 8)).toEqual(["a", "b", "c", "key", "value", "t", "rate", "Most"]);
  expect(labels).not.toContain("total");
  expect(complete("reset ", { ...inPump, side: "class" }).labels[0]).toBe("all");
});

test("a script sees its temporaries, workspace variables, classes and globals, each once", () => {
  const { labels } = complete("| a |\na := 3\nt");
  expect(labels.slice(0, 2)).toEqual(["a", "total"]);
  expect(labels.filter((label) => /Pump|Limit/.test(label))).toEqual(["Pump", "Limit"]);
});

test.each([
  ["x named: 'co‸'", "x named: 'core-1'"],
  ["x named: 'co‸rx' foo", "x named: 'core-1' foo"],
  ["x named: 'o''", "x named: 'O''Hare'"],
  ["x named: 'har‸\ny named: 'z'", "x named: 'O''Hare'\ny named: 'z'"],
])("in %j an element's name is completed and quoted", (text, accepted) => {
  expect(complete(text).accepted).toBe(accepted);
});

test.each(['"a comm', "| tem", "[ :eac", "12", "#(foo ba", "'no such element"])(
  "%j offers nothing",
  (text) => {
    expect(complete(text).labels).toEqual([]);
  },
);

test("a method's own selector is not completed", () => {
  expect(complete("sta", inPump).labels).toEqual([]);
  expect(complete("at: ind", inPump).labels).toEqual([]);
});
