import fc from "fast-check";
import { expect, test } from "vitest";
import { limits } from "../../shared/limits.ts";
import { elementRoom } from "../../shared/model/geometry.ts";
import { FreeSpots } from "./free-spots.ts";
import { roomsBetween } from "./spatial-hash.ts";

test("a free position is given as it is, and only once", () => {
  const spots = new FreeSpots([{ x: 500, y: 0 }]);
  expect(spots.claimNear({ x: 7.5, y: 3 })).toEqual({ x: 7.5, y: 3 });
  expect(spots.claimNear({ x: 7.5, y: 3 })).toEqual({ x: 7.5, y: 103 });
});

test("a position that is partly covered slides just clear", () => {
  expect(new FreeSpots([{ x: 0, y: 0 }]).claimNear({ x: 110, y: 10 })).toEqual({ x: 120, y: 10 });
});

test("a claimed spot covers nothing that was there or was claimed before", () => {
  const coordinate = fc.integer({ min: -3000, max: 3000 }).map((tenths) => tenths / 10);
  const positions = fc.array(fc.record({ x: coordinate, y: coordinate }), { maxLength: 60, size: "max" });
  const property = fc.property(positions, positions, (occupied, wanted) => {
    const spots = new FreeSpots(occupied);
    const taken = [...occupied];
    for (const position of wanted) {
      const spot = spots.claimNear(position);
      expect(taken.filter((other) => roomsBetween(other, spot) < 1)).toEqual([]);
      taken.push(spot);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("ten thousand claims of one point fill a disc around it", () => {
  const spots = new FreeSpots();
  const claimed = Array.from({ length: 10_000 }, () => spots.claimNear({ x: 0, y: 0 }));
  const tightest = Math.sqrt((claimed.length * elementRoom.width * elementRoom.height) / Math.PI);
  expect(new Set(claimed.map(({ x, y }) => `${x} ${y}`)).size).toBe(claimed.length);
  expect(Math.max(...claimed.map(({ x, y }) => Math.hypot(x, y)))).toBeLessThan(1.05 * tightest);
});

test("a crowd in the corner of the map stays on the map", () => {
  const spots = new FreeSpots();
  for (let count = 0; count < 50; count++) {
    const { x, y } = spots.claimNear({ x: limits.coordinate, y: -limits.coordinate });
    expect(Math.max(x, -y)).toBeLessThanOrEqual(limits.coordinate);
  }
});

test("a position that is not finite comes back unchanged", () => {
  expect(new FreeSpots().claimNear({ x: Infinity, y: Number.NaN })).toEqual({ x: Infinity, y: Number.NaN });
});
