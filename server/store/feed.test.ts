import { expect, test } from "vitest";
import { addElement, openStore, set } from "../../test/support/records.ts";
import { Batch } from "./batch.ts";
import { Feed } from "./feed.ts";

function feedOfOneElement() {
  const store = openStore();
  store.commit("edit", [addElement(1)]);
  const feed = new Feed(store);
  const frames = [];
  feed.onFrame(({ seq, applied }) => frames.push([seq, applied.map(({ change }) => change.fields)]));
  return { store, feed, frames };
}

test("a newer reading replaces an older one, and every switch is kept", async () => {
  const { store, frames } = feedOfOneElement();
  for (const fields of [{ usage: 1 }, { state: "off" }, { state: "on" }, { usage: 2 }]) {
    store.commit("reading", [set(1, fields)]);
  }
  await expect.poll(() => frames).toEqual([[1, [{ state: "off" }, { state: "on" }, { usage: 2 }]]]);
});

test("an edit goes out at once, after the readings that came before it", () => {
  const { store, frames } = feedOfOneElement();
  store.commit("reading", [set(1, { usage: 1 })]);
  store.commit("edit", [set(1, { usage: 2 })]);
  store.commit("edit", [set(1, { usage: 3 })]);
  expect(frames).toEqual([
    [1, [{ usage: 1 }, { usage: 2 }]],
    [2, [{ usage: 3 }]],
  ]);
});

test("a snapshot holds exactly the frames up to its number, and is made once", () => {
  const { store, feed, frames } = feedOfOneElement();
  store.commit("reading", [set(1, { usage: 9 })]);
  const snapshot = feed.snapshot();
  expect([snapshot.seq, snapshot.elements[0].usage, frames.length]).toEqual([1, 9, 1]);
  expect(feed.snapshot()).toBe(snapshot);
});

test("a reading that replaces another stays after an edit that lay between them", () => {
  const batch = new Batch();
  for (const [usage, origin] of ["reading", "edit", "reading"].entries()) {
    batch.add({ origin, applied: [{ change: set(1, { usage }) }] });
  }
  expect(batch.take().map(({ change }) => change.fields.usage)).toEqual([1, 2]);
});
