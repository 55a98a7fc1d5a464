import { expect, test } from "vitest";
import { arrange, type Site } from "./arrange.ts";
import { boundsOf } from "./bounds.ts";
import { roomsBetween } from "./spatial-hash.ts";

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

function positionsOf(sites: Site[], pairs: number[][] = [], scene = {}) {
  const edges = pairs.map(([from, to]) => ({ from, to }));
  const occupied = sites.flatMap(({ fixed }) => fixed ?? []);
  return arrange({ sites, edges, occupied, isGeographic: false, ...scene }).map(({ position }) => position);
}

test("a mesh without coordinates is untangled: no two of its links cross", () => {
  const pairs = range(144)
    .flatMap((node) => [
      [node, node % 12 ? node - 1 : -1],
      [node, node - 12],
    ])
    .filter(([, other]) => other >= 0);
  const positions = positionsOf(Array(144).fill({}), pairs);
  const links = pairs.map((ends) => ends.map((end) => positions[end]));
  const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const divides = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0;
  expect(links.filter((one) => links.some((other) => divides(one, other) && divides(other, one)))).toEqual(
    [],
  );
});

test("separate components are packed into a block shaped like a window", () => {
  const pairs = range(100).map((pair) => [2 * pair, 2 * pair + 1]);
  const { width, height } = boundsOf(positionsOf(Array(300).fill({}), pairs));
  expect(width / height).toBeGreaterThan(1.4);
  expect(width / height).toBeLessThan(2.2);
  expect(width * height).toBeLessThan(300 * 3 * 120 * 100);
});

test("a junction goes between its neighbours, and a leaf beside its own", () => {
  const sites = [{ drawn: { x: 0, y: 0 } }, { drawn: { x: 600, y: 0 } }, {}, {}];
  const [, east, junction, leaf] = positionsOf(sites, [
    [0, 2],
    [1, 2],
    [1, 3],
  ]);
  expect(roomsBetween(junction, { x: 300, y: 0 })).toBeLessThan(0.5);
  expect(roomsBetween(leaf, east)).toBeLessThan(2);
});

test("one close pair does not blow the map up", () => {
  const places = [
    [0, 0],
    [0.001, 0],
    [20, 5],
    [40, 0],
    [10, 20],
    [30, 18],
  ];
  const sites = places.map(([x, y]) => ({ drawn: { x, y } }));
  const { width, height } = boundsOf(positionsOf(sites, [], { isGeographic: true }));
  expect(width).toBeLessThan(1200);
  expect(height).toBeLessThan(700);
});

test("one far outlier neither shrinks the rest nor leaves it", () => {
  const sites = [...range(36).map((node) => ({ x: node % 6, y: Math.floor(node / 6) })), { x: 1e5, y: 0 }];
  const positions = positionsOf(sites.map((drawn) => ({ drawn })));
  expect(boundsOf(positions).width).toBeLessThan(1400);
  expect(positions[36].x).toBeGreaterThan(positions[5].x + 240);
});

test("a drawing follows those of its nodes that are on the map already", () => {
  const sites = [{ drawn: { x: 0, y: 0 }, fixed: { x: 5000, y: 5000 } }, { drawn: { x: 0, y: -300 } }];
  expect(positionsOf(sites)).toEqual([
    { x: 5000, y: 5000 },
    { x: 5000, y: 4700 },
  ]);
});

test("a network that shares nothing with the map goes beside it", () => {
  const occupied = [
    { x: 0, y: -700 },
    { x: 900, y: 400 },
  ];
  expect(boundsOf(positionsOf([{}, {}], [[0, 1]], { occupied }))).toMatchObject({ left: 1140, top: -700 });
});
