import { describe, expect, test } from "vitest";
import { typeNamed } from "../../shared/model/element-types.ts";
import { newElement, newLink } from "../../shared/model/records.ts";
import { Replica } from "../../shared/model/replica.ts";
import { boundsOf } from "./bounds.ts";
import { rearrange } from "./rearrange.ts";
import { roomsBetween, SpatialHash } from "./spatial-hash.ts";

/** Elements are numbered from 0, and begin in a heap. */
function mapOf(types, pairs) {
  return new Replica({
    element: types.map((type, id) =>
      newElement({ id, name: `e${id}`, ...typeNamed(type), x: 5000 + id, y: -700 }),
    ),
    link: pairs.map(([from, to], index) => newLink({ id: types.length + index, from, to })),
  });
}

const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const arranged = (model, manner, ids = numbers(model.count("element"))) => [
  ...rearrange(model, new Set(ids), manner).values(),
];
const overlapsIn = (places, others = []) =>
  places.filter((place) =>
    [...places, ...others].some((each) => each !== place && roomsBetween(each, place) < 1),
  );

const tangle = mapOf(
  numbers(120).map((id) => ["router", "switch", "server", "pump"][id % 4]),
  numbers(140).map((index) => [(index * 7) % 110, (index * index) % 110]),
);

describe.each(["force", "tiers"])("arranging by %s", (manner) => {
  test("leaves no overlaps, and gives the same whatever the order of the elements", () => {
    const places = arranged(tangle, manner);
    expect(overlapsIn(places)).toEqual([]);
    expect(arranged(tangle, manner, numbers(120).reverse())).toEqual(places);
  });

  test("keeps a selection about where it was, and clear of what stays", () => {
    const places = arranged(tangle, manner, numbers(40));
    const { left, top, width, height } = boundsOf(places);
    expect(roomsBetween({ x: left + width / 2, y: top + height / 2 }, { x: 5020, y: -700 })).toBeLessThan(2);
    expect(overlapsIn(places, [...tangle.all("element")].slice(40))).toEqual([]);
  });

  test("leaves one element where it is, and takes none", () => {
    expect(arranged(mapOf(["router"], [[0, 0]]), manner)).toEqual([{ x: 5000, y: -700 }]);
    expect(arranged(tangle, manner, [])).toEqual([]);
  });
});

test("a large tree, which force gives fewer rounds, still has short links and no overlaps", () => {
  const pairs = numbers(5999).map((index) => [index + 1, index >> 3]);
  const places = arranged(mapOf(Array(6000).fill("pump"), pairs), "force");
  const lengths = pairs.map(([from, to]) => roomsBetween(places[from], places[to])).sort((a, b) => a - b);
  expect(lengths[lengths.length >> 1]).toBeLessThan(4);
  const hash = new SpatialHash(1);
  for (const place of places) hash.add(place);
  expect(places.filter((place) => hash.near(place, 2).length > 1)).toEqual([]);
});

describe("tiers", () => {
  test("go from twin cores through switches to hosts, wherever a host is plugged in", () => {
    const types = ["server", "switch", "router", "router", "switch", "workstation", "server", "server"];
    const pairs = numbers(5).map((id) => [id, id + 1]);
    const [host, edge, core, twin, ...rest] = arranged(mapOf(types, [...pairs, [6, 2], [7, 3]]), "tiers").map(
      ({ y }) => y,
    );
    expect(core < edge && edge < host).toBe(true);
    expect([twin, ...rest]).toEqual([core, edge, host, host, host]);
  });

  test("draw a tree without crossings", () => {
    const pairs = numbers(12).map((index) => [index + 1, index < 3 ? 0 : 1 + (index % 3)]);
    const places = arranged(mapOf(Array(13).fill("pump"), pairs), "tiers");
    const leaves = pairs.slice(3).sort(([a], [b]) => places[a].x - places[b].x);
    const parents = leaves.map(([, parent]) => places[parent].x);
    expect(parents).toEqual(parents.toSorted((a, b) => a - b));
  });

  test("wrap when they are wide", () => {
    const star = mapOf(
      ["switch", ...Array(200).fill("server")],
      numbers(200).map((id) => [0, id + 1]),
    );
    const { width, height } = boundsOf(arranged(star, "tiers"));
    expect(width / height).toBeLessThan(3);
  });
});
