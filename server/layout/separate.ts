import { elementRoom } from "../../shared/model/geometry.ts";
import { reopenBands, splitAtBands } from "./bands.ts";
import { type Axis, centroidOf, roomAlong } from "./bounds.ts";
import { at, type Point } from "./graph.ts";
import { SpatialHash } from "./spatial-hash.ts";

/** Rooms start at this fraction of their size and grow, so that crowds part gradually and keep their shape. */
const smallestSize = 1 / 8;
const sizes = {
  gentle: [0.16, 0.2, 0.25, 0.32, 0.4, 0.5, 0.63, 0.8, 1, 1, 1, 1, 1, 1],
  brisk: [0.32, 0.63, 1, 1, 1],
};
const mostNeighbours = 32;
const inOrder = { x: (a: Point, b: Point) => a.x - b.x, y: (a: Point, b: Point) => a.y - b.y };

/** A point, with where it would end up if everything were pushed one way along an axis, or the other. */
class Body implements Point {
  x = Number.NaN;
  y = Number.NaN;
  pushedUp = Number.NaN;
  pushedDown = Number.NaN;
  /** Its neighbours that come earlier along the axis. */
  before: readonly Body[] = [];

  constructor({ x, y }: Point) {
    this.x = x;
    this.y = y;
  }
}

/**
 * Moves points until their rooms no longer overlap. Points with room enough stay where they are, and
 * neighbours keep their order along both axes. In a very dense crowd a few overlaps can remain.
 * At half the effort or less, rooms grow in fewer steps.
 */
export function separate(points: readonly Point[], effort = 1): void {
  if (!hasOverlaps(points, 1)) return;
  const bodies = points.map((point) => new Body(point));
  fanOutPiles(bodies);
  const sorted = { x: [...bodies], y: [...bodies] };
  for (const size of effort > 0.5 ? sizes.gentle : sizes.brisk) {
    if (!hasOverlaps(sorted.x, size)) continue;
    spread(sorted.x, "x", size);
    spread(sorted.y, "y", size);
  }
  for (const [index, { x, y }] of bodies.entries()) Object.assign(at(points, index), { x, y });
}

function hasOverlaps(points: readonly Point[], size: number): boolean {
  const hash = new SpatialHash<Point>(size);
  return points.some((point) => {
    hash.add(point);
    return hash.near(point, 2).length > 1;
  });
}

/** Points on nearly one spot have no direction to part in, so they are first set out in a tiny grid. */
function fanOutPiles(points: readonly Point[]): void {
  const width = smallestSize * elementRoom.width;
  const height = smallestSize * elementRoom.height;
  const piles = new Map<string, Point[]>();
  for (const point of points) {
    const cell = `${Math.round(point.x / width)} ${Math.round(point.y / height)}`;
    const pile = piles.get(cell);
    if (pile) pile.push(point);
    else piles.set(cell, [point]);
  }
  for (const pile of piles.values()) {
    if (pile.length === 1) continue;
    const centre = centroidOf(pile);
    const rows = Math.round(Math.sqrt(pile.length));
    const columns = Math.ceil(pile.length / rows);
    pile.sort(inOrder.x);
    for (let column = 0; column < columns; column++) {
      const stack = pile.slice(column * rows, (column + 1) * rows).sort(inOrder.y);
      stack.forEach((point, row) => {
        point.x = centre.x + (column - (columns - 1) / 2) * width;
        point.y = centre.y + (row - (rows - 1) / 2) * height;
      });
    }
  }
}

/**
 * Parts neighbours along one axis. Pushing everything one way until each gap is wide enough is a solution,
 * and so is pushing the other way. Their mean is one too, and shares the movement evenly.
 */
function spread(bodies: Body[], axis: Axis, size: number): void {
  // The unit to spare survives rounding.
  const room = size * roomAlong[axis] + 1;
  // The reach takes in neighbours that do not overlap yet, but would be run into.
  const passed = new SpatialHash<Body>(2 * size);
  // Neighbours that part along the other axis need no gap along this one, but must not change places.
  const gap = (low: Body, high: Body): number =>
    partingAxis(low, high) === axis ? room : Math.min(1, high[axis] - low[axis]);
  for (const high of bodies.sort(inOrder[axis])) {
    high.pushedUp = high.pushedDown = high[axis];
    high.before = passed.near(high, mostNeighbours);
    for (const low of high.before) high.pushedUp = Math.max(high.pushedUp, low.pushedUp + gap(low, high));
    passed.add(high);
  }
  for (const high of bodies.toReversed()) {
    for (const low of high.before)
      low.pushedDown = Math.min(low.pushedDown, high.pushedDown - gap(low, high));
  }

  const shores = splitAtBands(bodies, axis);
  for (const body of bodies) body[axis] = (body.pushedUp + body.pushedDown) / 2;
  reopenBands(shores, axis);
}

/** The axis along which two points have less far to go. */
function partingAxis(a: Point, b: Point): Axis {
  return Math.abs(a.x - b.x) / elementRoom.width > Math.abs(a.y - b.y) / elementRoom.height ? "x" : "y";
}
