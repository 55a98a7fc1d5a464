import { elementRoom, type Position } from "../../shared/model/geometry.ts";
import { type Axis, boundsOf, roomAlong } from "./bounds.ts";
import { at } from "./graph.ts";
import { roomsBetween } from "./spatial-hash.ts";

const sampleSize = 1000;

/** Evenly spread, and all of them if they are few. */
export function sampleOf<Item>(items: readonly Item[]): Item[] {
  const stride = Math.ceil(items.length / sampleSize);
  return items.filter((_, index) => index % stride === 0);
}

/**
 * The median distance from a position to its nearest neighbour, in rooms.
 * Unlike the smallest distance, it is not swayed by one close pair.
 */
export function spacingOf(positions: readonly Position[]): number {
  const { width, height } = boundsOf(positions);
  if (width + height === 0) return 0;
  const [along, across]: [Axis, Axis] =
    width / elementRoom.width > height / elementRoom.height ? ["x", "y"] : ["y", "x"];

  // Positions on one spot count once: no scale would part them.
  const spots = positions
    .toSorted((a, b) => a[along] - b[along] || a[across] - b[across])
    .filter((spot, index, sorted) => index === 0 || roomsBetween(spot, at(sorted, index - 1)) > 0);
  const distances = sampleOf([...spots.keys()]).map((index) => toNearest(spots, index, along));
  distances.sort((a, b) => a - b);
  return at(distances, (distances.length - 1) >> 1);
}

/** Looks both ways along the sorted axis, for as long as anything there could be nearer. */
function toNearest(sorted: readonly Position[], index: number, along: Axis): number {
  const spot = at(sorted, index);
  let nearest = Infinity;
  for (const step of [-1, 1]) {
    for (let next = index + step; next >= 0 && next < sorted.length; next += step) {
      const other = at(sorted, next);
      if (Math.abs(other[along] - spot[along]) >= nearest * roomAlong[along]) break;
      nearest = Math.min(nearest, roomsBetween(spot, other));
    }
  }
  return nearest;
}
