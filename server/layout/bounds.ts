import { elementRoom, type Position } from "../../shared/model/geometry.ts";
import type { Point } from "./graph.ts";

export type Axis = "x" | "y";

export const roomAlong: Readonly<Record<Axis, number>> = { x: elementRoom.width, y: elementRoom.height };

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** What a 1280×800 window shows of the map at 100%, less its toolbar and a margin. */
export const windowSize = { width: 1080, height: 600 } as const;

/** There must be at least one position. */
export function boundsOf(positions: readonly Position[]): Bounds {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y } of positions) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { left, top, width: right - left, height: bottom - top };
}

export function centroidOf(positions: readonly Position[]): Position {
  const sum = { x: 0, y: 0 };
  for (const { x, y } of positions) {
    sum.x += x;
    sum.y += y;
  }
  return { x: sum.x / positions.length, y: sum.y / positions.length };
}

export function shift(points: readonly Point[], across: number, down: number): void {
  for (const point of points) {
    point.x += across;
    point.y += down;
  }
}

export function magnify(points: readonly Point[], factor: number): void {
  for (const point of points) {
    point.x *= factor;
    point.y *= factor;
  }
}

export function moveCornerTo(points: readonly Point[], corner: Position): void {
  const { left, top } = boundsOf(points);
  shift(points, corner.x - left, corner.y - top);
}
