import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, test } from "vitest";
import { addElement, addLink, openStore, put, recordsOf, remove, set } from "../../test/support/records.ts";
import { scratchFolder } from "../../test/support/server.ts";
import { Store } from "./store.ts";

const newPath = () => join(scratchFolder(), "test.sqlite");

test("an edit is on disk before anyone hears of it", () => {
  const path = newPath();
  const store = openStore(path);
  let onDisk = [];
  store.onCommit(() => {
    onDisk = recordsOf(openStore(path).model);
  });
  store.commit("edit", [addElement(1, `O'Hare "<b>#1</b>" Ж`), addLink(2, 1, 1), put(1, "rack", "007")]);
  expect(onDisk).toEqual(recordsOf(store.model));
  expect(onDisk[0][0].properties).toEqual({ rack: "007" });
});

test("one refused change refuses its whole commit", () => {
  const path = newPath();
  const store = openStore(path);
  expect(() => store.commit("edit", [addElement(1), set(1, { usage: 101 })])).toThrow("101");
  expect(store.model.count("element")).toBe(0);
  expect(openStore(path).isNew).toBe(true);
});

test("readings reach the disk by themselves", async () => {
  const path = newPath();
  const store = openStore(path);
  store.commit("edit", [addElement(1)]);
  store.commit("reading", [set(1, { usage: 42 })]);
  await expect.poll(() => openStore(path).model.get("element", 1).usage, { timeout: 10_000 }).toBe(42);
});

test("the id of a removed element is not free after a restart", () => {
  const path = newPath();
  openStore(path).commit("edit", [addElement(7), remove(7)]);
  expect(openStore(path).firstFreeId).toBe(8);
});

test("an edit that cannot be stored is not made, and the next one can be", () => {
  const path = newPath();
  const store = openStore(path);
  const intruder = new DatabaseSync(path);
  intruder.exec("BEGIN IMMEDIATE");
  expect(() => store.commit("edit", [addElement(1)])).toThrow("could not be stored, and so was not made");
  expect(store.model.count("element")).toBe(0);
  intruder.close();
  store.commit("edit", [addElement(1)]);
  expect(openStore(path).model.count("element")).toBe(1);
});

function alter(path, statement) {
  const database = new DatabaseSync(path);
  database.exec(statement);
  database.close();
}

test.each([
  ["is no database", (path) => writeFileSync(path, "not a database ".repeat(99)), "not a database"],
  ["belongs to another program", (path) => alter(path, "CREATE TABLE theirs (x)"), "not a WebHMI database"],
  [
    "is from a newer version",
    (path) => {
      openStore(path).stop();
      alter(path, "PRAGMA user_version = 999");
    },
    "a newer WebHMI wrote it, in format 999",
  ],
])("a file that %s is refused and left as it is", (_case, make, message) => {
  const path = newPath();
  make(path);
  const before = readFileSync(path);
  expect(() => new Store(path).start()).toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
});
