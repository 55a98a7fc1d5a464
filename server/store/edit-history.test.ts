import fc from "fast-check";
import { expect, test } from "vitest";
import { anyChange, succeeds } from "../../test/support/random-changes.ts";
import { addElement, addLink, openStore, recordsOf, remove, set } from "../../test/support/records.ts";
import { EditHistory } from "./edit-history.ts";

function twoAuthors() {
  const store = openStore();
  store.commit("edit", [addElement(1, "a"), addElement(2, "b")]);
  const history = new EditHistory(store);
  const author = (name) => ({
    edit: (...changes) => history.commit(name, changes),
    undo: () => history.revert(name, "undo"),
    redo: () => history.revert(name, "redo"),
    depth: () => history.depthOf(name),
  });
  return { store, me: author("me"), you: author("you"), a: () => store.model.get("element", 1) };
}

test("undoing all steps passes through every earlier model, and redoing them comes back", () => {
  fc.assert(
    fc.property(fc.array(anyChange, { maxLength: 25, size: "max" }), (changes) => {
      const { store, me } = twoAuthors();
      const models = [recordsOf(store.model)];
      for (const change of changes) if (succeeds(() => me.edit(change))) models.push(recordsOf(store.model));
      const after = (step) => {
        step();
        return recordsOf(store.model);
      };
      for (const model of models.slice(0, -1).reverse()) expect(after(me.undo)).toEqual(model);
      for (const model of models.slice(1)) expect(after(me.redo)).toEqual(model);
    }),
    { seed: 3, numRuns: 25 },
  );
});

test("undo takes back one's own edit, and leaves someone else's to another field", () => {
  const { me, you, a } = twoAuthors();
  me.edit(set(1, { x: 5 }));
  you.edit(set(1, { name: "yours" }));
  me.undo();
  expect(a()).toMatchObject({ x: 0, name: "yours" });
});

test.each([
  ["a field that was set since", [set(1, { x: 5 })], [set(1, { x: 6 })], "changed 'a' since"],
  ["a field that was set to the same value", [set(1, { x: 5 })], [set(1, { x: 5 })], "changed 'a' since"],
  ["an element that was changed since it was added", [addElement(3, "c")], [set(3, { x: 1 })], "changed 'c'"],
  [
    "an element that was linked since it was added",
    [addElement(3, "c")],
    [addLink(4, 1, 3)],
    "still has links",
  ],
  ["an element that was removed since", [set(1, { x: 5 })], [remove(1)], "changed 'a' since"],
  ["a removal whose name was taken since", [remove(1)], [addElement(3, "a")], "already named 'a'"],
])("undo does not touch %s", (_case, mine, yours, message) => {
  const { store, me, you } = twoAuthors();
  me.edit(set(2, { usage: 7 }));
  me.edit(...mine);
  you.edit(...yours);
  const before = recordsOf(store.model);
  expect(me.undo).toThrow(message);
  expect(recordsOf(store.model)).toEqual(before);
  me.undo();
  expect(store.model.get("element", 2).usage).toBe(0);
});

test("redo does not overwrite what someone else did after the undo", () => {
  const { me, you, a } = twoAuthors();
  me.edit(set(1, { x: 5 }));
  me.undo();
  you.edit(set(1, { x: 6 }));
  expect(me.redo).toThrow("Cannot redo");
  expect(a().x).toBe(6);
});

test("an edit that its author undid is in nobody's way, until it is redone", () => {
  const { me, you, a } = twoAuthors();
  me.edit(set(1, { x: 4 }));
  me.edit(set(1, { x: 5 }));
  you.edit(set(1, { x: 6 }));
  you.undo();
  me.undo();
  expect(a().x).toBe(4);
  you.edit(set(1, { x: 7 }));
  you.undo();
  you.redo();
  expect(me.undo).toThrow("Cannot undo");
  expect(a().x).toBe(7);
});

test("readings are not edits, so they do not stop an undo", () => {
  const { store, me } = twoAuthors();
  me.edit(addElement(3));
  store.commit("reading", [set(3, { usage: 50 })]);
  me.undo();
  expect(store.model.get("element", 3)).toBeUndefined();
});

test("a new edit ends redo, and nobody can undo another's", () => {
  const { me, you } = twoAuthors();
  me.edit(set(1, { x: 5 }));
  me.undo();
  expect(me.depth()).toEqual({ undo: 0, redo: 1 });
  me.edit(set(1, { x: 6 }));
  expect(me.depth()).toEqual({ undo: 1, redo: 0 });
  expect(you.undo).toThrow("nothing of yours to undo");
});
