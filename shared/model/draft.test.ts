import fc from "fast-check";
import { expect, test } from "vitest";
import { anyChange, succeeds } from "../../test/support/random-changes.ts";
import { addElement, addLink, put, recordsOf, remove, set } from "../../test/support/records.ts";
import { Draft } from "./draft.ts";
import { propertyOf } from "./records.ts";
import { Replica } from "./replica.ts";

function draftWith(...changes) {
  const draft = new Draft(new Replica());
  for (const change of changes) draft.apply(change);
  return draft;
}

const viewOf = (model) => ({
  records: recordsOf(model),
  textSize: model.textSize,
  counts: [model.count("element"), model.count("link")],
  named: [..."abcdef"].map((name) => model.elementNamed(name)),
  links: [1, 2, 3, 4, 5].map((id) => model.linksOf(id).sort((one, other) => one.id - other.id)),
});

test("a draft shows what a replica would after the same changes, and leaves its base alone", () => {
  const changes = fc.array(anyChange, { maxLength: 40, size: "max" });
  fc.assert(
    fc.property(changes, changes, (committed, drafted) => {
      const base = new Replica();
      for (const change of committed) if (succeeds(() => new Draft(base).apply(change))) base.apply(change);
      const before = viewOf(base);
      const expected = new Replica(base.contents());
      const draft = new Draft(base);
      for (const change of drafted) if (succeeds(() => draft.apply(change))) expected.apply(change);
      expect(viewOf(draft)).toEqual(viewOf(expected));
      expect(viewOf(base)).toEqual(before);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  [addElement(3, "a"), "An element is already named 'a'"],
  [set(2, { name: "a" }), "An element is already named 'a'"],
  [addElement(3, " "), "cannot be empty"],
  [set(1, { name: "" }), "cannot be empty"],
  [set(1, { name: "two\nlines" }), "control character"],
  [set(1, { name: "😀".repeat(257) }), "at most 256 characters"],
  [set(1, { usage: 101 }), "from 0 to 100, and 101 is not"],
  [set(1, { usage: Number.NaN }), "from 0 to 100"],
  [set(1, { x: Number.POSITIVE_INFINITY }), "must be a finite number"],
  [set(1, { y: 1e300 }), "within 1,000,000,000 of the origin"],
  [set(1, { state: "broken" }), "'on' or 'off'"],
  [put(1, "k", Number.NaN), "must be finite"],
  [set(7, { usage: 1 }), "no longer on the map"],
  [addLink(8, 1, 7), "no longer on the map"],
  [remove(1), "'a' still has links"],
])("%j is refused, and changes nothing", (change, message) => {
  const draft = draftWith(addElement(1, "a"), addElement(2, "b"), addLink(6, 1, 2));
  const before = viewOf(draft);
  expect(() => draft.apply(change)).toThrow(message);
  expect(viewOf(draft)).toEqual(before);
});

test("a name's limit counts characters, however many code units they take", () => {
  const name = "😀".repeat(256);
  expect(draftWith(addElement(1, name)).elementNamed(name).id).toBe(1);
});

test("the 100,001st element is refused", () => {
  const full = new Replica({
    element: Array.from({ length: 100_000 }, (_, id) => addElement(id + 1).record),
  });
  expect(() => new Draft(full).apply(addElement(100_001))).toThrow("at most 100,000 elements");
});

test("text past the limit of a whole map is refused, and fits again once some is removed", () => {
  const properties = Object.fromEntries(Array.from({ length: 250 }, (_, key) => [key, "x".repeat(4096)]));
  const heavy = (id) => addElement(id, `e${id}`, { properties });
  const draft = draftWith(...Array.from({ length: 31 }, (_, index) => heavy(index + 1)));
  expect(() => draft.apply(heavy(32))).toThrow("at most 32,000,000 characters in all");
  draft.apply(remove(1));
  draft.apply(heavy(32));
  expect(draft.count("element")).toBe(31);
});

test("a full map still takes the change log's entries, and the notes of a save and of a handler", () => {
  const draft = draftWith();
  draft.textSize = 32_000_000;
  const add = (kind, record) => draft.apply({ op: "add", kind, record });
  expect(() => add("setting", { id: "a", value: 1 })).toThrow("characters in all");
  add("codeChange", { id: 1, target: "Pump>>start", after: null });
  add("save", { id: 0, warnings: [] });
  add("sessionHandler", { id: "Pump", lastResult: null });
  expect(draft.textSize).toBe(32_000_000);
});

test("__proto__ and constructor are property names like any other", () => {
  const element = draftWith(addElement(1), put(1, "__proto__", "mine")).get("element", 1);
  const stored = JSON.parse(JSON.stringify(element));
  expect(propertyOf(stored, "__proto__")).toBe("mine");
  expect(propertyOf(stored, "constructor")).toBeUndefined();
});
