import { expect, test } from "vitest";
import { update } from "../../shared/model/changes.ts";
import { defaultType } from "../../shared/model/element-types.ts";
import { idleCaster, newElement, newLink } from "../../shared/model/records.ts";
import { Scene } from "../map/space/scene.ts";
import { conditionOf, figureOf, isDown, loadsOf } from "./condition.ts";
import { LiveModel } from "./live-model.ts";

const good = { quality: "good", time: 1000 };
const stale = { quality: "stale", time: 1000 };
const waiting = { quality: "waiting", time: null };
const neverCame = { quality: "stale", time: null };

const healthOf = (id, { latency, pending = null, ...fields }) => ({
  id,
  fields,
  propertyReadings: latency ? { latency } : {},
  problem: null,
  pending,
});

/** Elements 1, 2 and 3, and link 4 between the first two. */
function mapOf(first, ...health) {
  const model = new LiveModel();
  const scene = new Scene(model);
  const elements = [first, {}, {}].map((own, at) =>
    newElement({
      ...defaultType,
      id: at + 1,
      name: `e${at}`,
      x: at * 100,
      y: 0,
      properties: { latency: 12.4 },
      ...own,
    }),
  );
  const links = [newLink({ id: 4, from: 1, to: 2, usageForward: 30 })];
  model.replace({ seq: 0, elements, links, caster: idleCaster, records: { health } });
  return { model, scene, records: model.records, element: elements[0], link: links[0] };
}

test.each([
  [{ usage: 40 }, { state: good, usage: good }, "normal", "40%"],
  [{ usage: 90 }, { state: good, usage: good }, "high", "High · 90%"],
  [{ usage: 90 }, { state: stale, usage: stale }, "stale", "Stale"],
  [{ usage: 90 }, { state: good, usage: stale }, "stale", "Partly stale"],
  [{}, { state: waiting, usage: waiting }, "waiting", "Waiting"],
  [{}, { state: neverCame }, "stale", "Stale"],
  [{}, { state: good, latency: good }, "normal", "12 ms"],
  [{}, { state: good, usage: neverCame }, "normal", ""],
  [{ state: "off" }, { state: good, latency: stale }, "off", "Off"],
  [{ state: "off" }, { state: stale }, "stale", "Stale"],
  [{}, { state: good, pending: "off" }, "switching", "Switching off…"],
])("an element %j with the readings %j is %s and shows '%s'", (own, readings, condition, figure) => {
  const { element, records } = mapOf(own, healthOf(1, readings));
  expect([conditionOf(element, records), figureOf(element, records)]).toEqual([condition, figure]);
});

test("a link beside a device has only the loads that are measured", () => {
  const loads = (...health) => {
    const { link, records } = mapOf({}, ...health);
    return loadsOf(link, records);
  };
  expect(loads()).toEqual([30, 0]);
  expect(loads(healthOf(2, { state: good }))).toEqual(["unmeasured", "unmeasured"]);
  expect(loads(healthOf(4, { usageForward: good, usageBackward: stale }))).toEqual([30, "stale"]);
});

test("a link is not down on the word of a stale end", () => {
  const { link, records } = mapOf({ state: "off" }, healthOf(1, { state: stale }));
  expect(isDown(link, records)).toBe(false);
});

test("a new time draws nothing, and a new quality only its element and that one's links", () => {
  const { model, scene } = mapOf({}, healthOf(1, { state: good }));
  const drawn = [];
  scene.changed.listen(({ touched, rearranged }) => drawn.push([[...touched], rearranged]));
  model.advance({ seq: 1, changes: [update("health", 1, { fields: { state: { ...good, time: 2000 } } })] });
  expect(drawn).toEqual([]);
  model.advance({ seq: 2, changes: [update("health", 1, { fields: { state: stale } })] });
  expect(drawn).toEqual([[[1, 4], false]]);
});
