import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { casterOf } from "../../shared/model/model.ts";
import { addElement, openStore, set } from "../../test/support/records.ts";
import { scratchFolder } from "../../test/support/server.ts";
import { Caster } from "./caster.ts";

const setCaster = (fields) => ({ op: "set", kind: "caster", id: 0, fields });

function startCaster(store) {
  const caster = new Caster(store);
  caster.start();
  onTestFinished(() => caster.stop());
  return caster;
}

/** Runs the caster until its first outage, and makes the edits at once, before the outage can end. */
async function duringAnOutage(editsFor, path = undefined) {
  const store = openStore(path);
  const caster = startCaster(store);
  store.commit(
    "edit",
    Array.from({ length: 25 }, (_, index) => addElement(index + 1)),
  );
  const outage = new Promise((resolve) =>
    store.onCommit(() => casterOf(store.model).outages.slice(0, 1).forEach(resolve)),
  );
  store.commit("edit", [setCaster({ running: true, rate: 1000, seed: 1 })]);
  const id = await outage;
  expect(store.model.get("element", id).state).toBe("off");
  store.commit("edit", editsFor(id, caster));
  await Promise.resolve();
  return { id, state: store.model.get("element", id).state, outages: casterOf(store.model).outages };
}

test("stopping the caster ends its outages", async () => {
  expect(await duringAnOutage(() => [setCaster({ running: false })])).toMatchObject({
    state: "on",
    outages: [],
  });
});

test("an element that a person switches off during its outage stays off", async () => {
  const edits = (id) => [set(id, { state: "off" }), setCaster({ running: false })];
  expect(await duringAnOutage(edits)).toMatchObject({ state: "off", outages: [] });
});

test("an outage that a crash left behind ends at the next start", async () => {
  const path = join(scratchFolder(), "test.sqlite");
  const crash = (_id, caster) => {
    caster.stop();
    return [];
  };
  const { id } = await duringAnOutage(crash, path);
  const restarted = openStore(path);
  expect(restarted.model.get("element", id).state).toBe("off");
  startCaster(restarted);
  expect(restarted.model.get("element", id).state).toBe("on");
});

test("binding an element ends its outage", async () => {
  const edits = (id) => [{ op: "add", kind: "binding", record: { id, sources: [] } }];
  expect(await duringAnOutage(edits)).toMatchObject({ state: "on", outages: [] });
});
