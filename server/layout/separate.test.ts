import fc from "fast-check";
import { expect, test } from "vitest";
import { boundsOf } from "./bounds.ts";
import { separate } from "./separate.ts";
import { roomsBetween } from "./spatial-hash.ts";

const town = (count: number, x: number) =>
  Array.from({ length: count }, (_, index) => ({ x: x + 50 * Math.sin(index), y: 50 * Math.cos(index * 7) }));

test("a close pair parts evenly, and a point with room stays", () => {
  const points = [
    { x: 0, y: 0 },
    { x: 100, y: 10 },
    { x: 900, y: 0 },
  ];
  separate(points);
  expect(points).toEqual([
    { x: -10.5, y: 0 },
    { x: 110.5, y: 10 },
    { x: 900, y: 0 },
  ]);
});

test("no two points cover each other afterwards", () => {
  const coordinate = fc.integer({ min: 0, max: 600 });
  const crowd = fc.array(fc.record({ x: coordinate, y: coordinate }), { maxLength: 80, size: "max" });
  const property = fc.property(crowd, (points) => {
    separate(points);
    expect(points.filter((a) => points.some((b) => a !== b && roomsBetween(a, b) < 1))).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test("two crowds that grow keep the ocean between them", () => {
  const [west, east] = [town(60, 0), town(60, 400)];
  separate([...west, ...east]);
  expect(boundsOf(east).left - boundsOf(west).left - boundsOf(west).width).toBeGreaterThanOrEqual(240);
});
