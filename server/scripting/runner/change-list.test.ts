import fc from "fast-check";
import { expect, test } from "vitest";
import { Draft } from "../../../shared/model/draft.ts";
import { Replica } from "../../../shared/model/replica.ts";
import { anyChange, succeeds } from "../../../test/support/random-changes.ts";
import { addElement, put, recordsOf, set } from "../../../test/support/records.ts";
import { ChangeList } from "./change-list.ts";

test("many writes to one record become one change", () => {
  const list = new ChangeList();
  for (let usage = 0; usage <= 100; usage++) {
    for (const change of [set(1, { usage }), set(1, { x: usage }), put(1, "k", usage)]) list.add(change);
  }
  expect(list.changes).toEqual([set(1, { usage: 100, x: 100 }), put(1, "k", 100)]);
});

test("a new element is added where the script leaves it", () => {
  const list = new ChangeList();
  list.add(addElement(1, "a"));
  list.add(set(1, { x: 5 }));
  expect(list.changes).toEqual([addElement(1, "a", { x: 5 })]);
});

test("the folded changes are accepted, and lead to the same records", () => {
  fc.assert(
    fc.property(fc.array(anyChange, { maxLength: 80, size: "max" }), (changes) => {
      const written = new Draft(new Replica());
      const list = new ChangeList();
      const usedIds = new Set();
      for (const change of changes) {
        if (change.op === "add" && usedIds.has(change.record.id)) continue;
        if (!succeeds(() => written.apply(change))) continue;
        if (change.op === "add") usedIds.add(change.record.id);
        list.add(change);
      }
      const replayed = new Draft(new Replica());
      for (const change of list.changes) replayed.apply(change);
      expect(recordsOf(replayed)).toEqual(recordsOf(written));
    }),
    { seed: 2, numRuns: 300 },
  );
});
