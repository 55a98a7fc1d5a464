import { expect, test } from "vitest";
import { Draft } from "../../shared/model/draft.ts";
import { Replica } from "../../shared/model/replica.ts";
import { addElement, addLink, set } from "../../test/support/records.ts";
import { Traffic } from "./traffic.ts";

const size = 25;

/** Casts on a ring, checking each change as the store would, and shows each moment to the watcher. */
function cast(seed, events, { watch = () => {}, first = [] } = {}) {
  const model = new Replica();
  const ids = Array.from({ length: size }, (_, index) => index + 1);
  const ring = [
    ...ids.map((id) => addElement(id)),
    ...ids.map((id) => addLink(size + id, id, (id % size) + 1)),
  ];
  for (const change of [...ring, ...first]) model.apply(change);
  const traffic = new Traffic(model, seed);
  return Array.from({ length: events }, () => {
    const changes = traffic.nextEvent();
    for (const change of changes) {
      const before = new Draft(model).apply(change);
      model.apply(change);
      watch(change, before, model);
    }
    return changes;
  });
}

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

test("a seed repeats its events, whatever the usages were, and another seed does not", () => {
  expect(cast(7, 2000, { first: [set(1, { usage: 99 })] })).toEqual(cast(7, 2000));
  expect(cast(8, 50)).not.toEqual(cast(7, 50));
  expect(cast(null, 50)).not.toEqual(cast(null, 50));
});

test("usage drifts in small steps, with the odd spike", () => {
  const steps = [];
  cast(1, 20_000, {
    watch: ({ fields }, before) => "usage" in fields && steps.push(fields.usage - before.usage),
  });
  expect(mean(steps.map((step) => Math.abs(step) <= 10))).toBeGreaterThan(0.9);
  expect(mean(steps.map((step) => step > 30))).toBeGreaterThan(0.003);
  expect(mean(steps.map((step) => step > 30))).toBeLessThan(0.03);
});

test("a link's load follows the usage of its sender", () => {
  const loads = { busy: [], calm: [] };
  const watch = ({ kind, fields }, link, model) => {
    if (kind !== "link") return;
    loads[model.get("element", link.from).usage > 50 ? "busy" : "calm"].push(fields.usageForward);
  };
  cast(1, 5000, { watch });
  expect(mean(loads.busy)).toBeGreaterThan(mean(loads.calm) + 15);
});

test("outages are rare, silence their links, and end", () => {
  const events = cast(1, 30_000, {
    watch: ({ kind, fields }, link, model) => {
      const isCut =
        kind === "link" && [link.from, link.to].some((id) => model.get("element", id).state === "off");
      if (isCut) expect(fields).toEqual({ usageForward: 0, usageBackward: 0 });
    },
  });
  const switches = events.flatMap((changes, time) =>
    changes.filter(({ fields }) => fields.state).map(({ id, fields }) => ({ id, time, state: fields.state })),
  );
  const outages = switches.filter(({ state, time }) => state === "off" && time < 29_000);
  expect(outages.length).toBeGreaterThan(20);
  expect(outages.length).toBeLessThan(100);
  for (const outage of outages) {
    const end = switches.find(({ id, time }) => id === outage.id && time > outage.time);
    expect(end.state).toBe("on");
    expect(end.time - outage.time).toBeLessThanOrEqual(401);
  }
});

test("an element that a person switched off stays off", () => {
  const touches = cast(1, 5000, { first: [set(3, { state: "off" })] })
    .flat()
    .filter(({ kind, id }) => kind === "element" && id === 3);
  expect(touches).toEqual([]);
});

test("bound elements and measured links are left alone", () => {
  const first = [
    { op: "add", kind: "binding", record: { id: 3, sources: [] } },
    { op: "add", kind: "health", record: { id: size + 3 } },
  ];
  const touched = cast(1, 5000, { first }).flatMap((changes) => changes.map(({ id }) => id));
  expect([3, size + 3, 4].map((id) => touched.includes(id))).toEqual([false, false, true]);
});
