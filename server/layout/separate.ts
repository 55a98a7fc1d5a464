import { elementRoom } from "../../shared/model/geometry.ts";
import { centroidOf } from "./bounds.ts";
import type { Point } from "./graph.ts";
import { SpatialHash } from "./spatial-hash.ts";

/** Rooms start at this fraction of their size and grow, so that crowds part gradually and keep their shape. */
const smallestSize = 1 / 8;
const growth = 1.25;
const roundsAtFullSize = 8;
const mostNeighbours = 24;

type Axis = "x" | "y";

/** A point, with those that must stay beyond it along each axis. */
interface Body extends Point {
  readonly point: Point;
  readonly beyond: Record<Axis, Body[]>;
  pushedUp: number;
  pushedDown: number;
}

/**
 * Moves points until their rooms no longer overlap. Points with room enough stay where they are, and
 * neighbours keep their order along the axis that parts them. In a very dense crowd a few overlaps can remain.
 */
export function separate(points: readonly Point[]): void {
  if (!hasOverlaps(points, 1)) return;
  fanOutPiles(points);
  for (let size = smallestSize * growth; size < 1; size *= growth) makeRoom(points, size);
  for (let round = 0; round < roundsAtFullSize; round++) if (!makeRoom(points, 1)) return;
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
    pile.sort((a, b) => a.x - b.x);
    for (let column = 0; column < columns; column++) {
      const stack = pile.slice(column * rows, (column + 1) * rows).sort((a, b) => a.y - b.y);
      stack.forEach((point, row) => {
        point.x = centre.x + (column - (columns - 1) / 2) * width;
        point.y = centre.y + (row - (rows - 1) / 2) * height;
      });
    }
  }
}

/** Parts neighbours by rooms of this size, and answers whether any needed it. */
function makeRoom(points: readonly Point[], size: number): boolean {
  if (!hasOverlaps(points, size)) return false;
  const bodies = points.map(
    (point): Body => ({
      x: point.x,
      y: point.y,
      point,
      beyond: { x: [], y: [] },
      pushedUp: 0,
      pushedDown: 0,
    }),
  );
  // The reach takes in neighbours that do not overlap yet, but would be run into.
  const hash = new SpatialHash<Body>(1.5 * size);
  for (const body of bodies) {
    for (const other of hash.near(body, mostNeighbours)) {
      const across = Math.abs(body.x - other.x) / elementRoom.width;
      const axis = across > Math.abs(body.y - other.y) / elementRoom.height ? "x" : "y";
      if (other[axis] <= body[axis]) other.beyond[axis].push(body);
      else body.beyond[axis].push(other);
    }
    hash.add(body);
  }
  // The unit to spare survives rounding.
  spread(bodies, "x", size * elementRoom.width + 1);
  spread(bodies, "y", size * elementRoom.height + 1);
  return true;
}

/**
 * Pushing everything one way until each gap is wide enough is a solution, and so is pushing the other way.
 * Their mean is one too, and shares the movement evenly.
 */
function spread(bodies: readonly Body[], axis: Axis, gap: number): void {
  const sorted = bodies.toSorted((a, b) => a[axis] - b[axis]);
  for (const body of sorted) body.pushedUp = body.pushedDown = body[axis];
  for (const body of sorted) {
    for (const next of body.beyond[axis]) next.pushedUp = Math.max(next.pushedUp, body.pushedUp + gap);
  }
  for (const body of sorted.reverse()) {
    for (const next of body.beyond[axis]) body.pushedDown = Math.min(body.pushedDown, next.pushedDown - gap);
    body.point[axis] = (body.pushedUp + body.pushedDown) / 2;
  }
}
