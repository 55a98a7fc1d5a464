import { type Axis, roomAlong } from "./bounds.ts";
import type { Point } from "./graph.ts";

/** An empty band of two rooms or more, such as an ocean, is a feature of the map, and is kept open. */
export const openBand = (axis: Axis): number => 2 * roomAlong[axis];

/** The groups of points that open bands divide. The points must be sorted along the axis. */
export function splitAtBands(sorted: readonly Point[], axis: Axis): Point[][] {
  const shores: Point[][] = [];
  let previous = -Infinity;
  for (const point of sorted) {
    if (point[axis] - previous >= openBand(axis)) shores.push([]);
    shores.at(-1)?.push(point);
    previous = point[axis];
  }
  return shores;
}

/** Moves groups apart, each as a whole, where they have grown into the band between them. */
export function reopenBands(shores: readonly (readonly Point[])[], axis: Axis): void {
  let farEdge = -Infinity;
  for (const shore of shores) {
    const nearEdge = shore.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const lack = farEdge + openBand(axis) - nearEdge;
    for (const point of shore) {
      // The unit to spare keeps rounding from closing the band.
      if (lack > 0) point[axis] += lack + 1;
      farEdge = Math.max(farEdge, point[axis]);
    }
  }
}
