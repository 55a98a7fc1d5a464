import { expect, test } from "vitest";
import { boxAround, mapPoint } from "./geometry.ts";
import { beforeEnd, distanceToRoute, halvesOf, routeBetween, routeCrosses } from "./route.ts";

const alone = { index: 0, count: 1 };
const diagonal = routeBetween(mapPoint(0, 0), mapPoint(1000, 1000), alone);

test("each half of a route runs from its own end to the middle", () => {
  expect(halvesOf(diagonal)).toEqual([
    [mapPoint(0, 0), mapPoint(500, 500)],
    [mapPoint(1000, 1000), mapPoint(500, 500)],
  ]);
});

test("a long link crosses a box on its way, and not one that only its bounds cover", () => {
  expect(routeCrosses(boxAround(mapPoint(300, 310), 20), diagonal)).toBe(true);
  expect(routeCrosses(boxAround(mapPoint(800, 100), 20), diagonal)).toBe(false);
  expect(routeCrosses(boxAround(mapPoint(1100, 1100), 20), diagonal)).toBe(false);
});

test("the distance to a route is measured to its nearest point, which may be an end", () => {
  const level = routeBetween(mapPoint(0, 0), mapPoint(100, 0), alone);
  expect(distanceToRoute(mapPoint(40, 7), level)).toBe(7);
  expect(distanceToRoute(mapPoint(103, 4), level)).toBe(5);
});

test("a waypoint is found across segments, and not on a route that is too short", () => {
  const level = routeBetween(mapPoint(0, 0), mapPoint(100, 0), alone);
  expect(beforeEnd(level, 70)).toEqual({ at: mapPoint(30, 0), dx: 1, dy: 0 });
  expect(beforeEnd(level, 101)).toBeUndefined();
});

test("parallel links between two elements on one spot have finite routes", () => {
  const route = routeBetween(mapPoint(5, 5), mapPoint(5, 5), { index: 0, count: 2 });
  expect(route.every(({ x, y }) => x === 5 && y === 5)).toBe(true);
});
