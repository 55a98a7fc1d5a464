import type { Position } from "../../../shared/model/geometry.ts";

declare const space: unique symbol;

/** In map units, as records hold them. */
export type MapPoint = Position & { readonly [space]: "map" };
/** In CSS pixels from the top left corner of the map's viewport. */
export type ScreenPoint = Position & { readonly [space]: "screen" };

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle of the map. */
export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export const mapPoint = (x: number, y: number): MapPoint => ({ x, y }) as MapPoint;
export const screenPoint = (x: number, y: number): ScreenPoint => ({ x, y }) as ScreenPoint;

export function distance<Point extends Position>(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function boxAround({ x, y }: MapPoint, halfWidth: number, halfHeight = halfWidth): Box {
  return { minX: x - halfWidth, minY: y - halfHeight, maxX: x + halfWidth, maxY: y + halfHeight };
}

/** Of no points, a box that overlaps nothing. */
export function boxOf(points: Iterable<MapPoint>): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  }
  return box;
}

export function centreOf({ minX, minY, maxX, maxY }: Box): MapPoint {
  return mapPoint((minX + maxX) / 2, (minY + maxY) / 2);
}

export function grown({ minX, minY, maxX, maxY }: Box, by: number): Box {
  return { minX: minX - by, minY: minY - by, maxX: maxX + by, maxY: maxY + by };
}

export function union(a: Box, b: Box): Box {
  return {
    minX: Math.min(a.minX, b.minX),
    minY: Math.min(a.minY, b.minY),
    maxX: Math.max(a.maxX, b.maxX),
    maxY: Math.max(a.maxY, b.maxY),
  };
}

export function overlap(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function encloses(outer: Box, inner: Box): boolean {
  const { minX, minY, maxX, maxY } = inner;
  return outer.minX <= minX && outer.minY <= minY && maxX <= outer.maxX && maxY <= outer.maxY;
}

export function distanceToSegment(point: MapPoint, a: MapPoint, b: MapPoint): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return distance(point, mapPoint(a.x + share * dx, a.y + share * dy));
}

/** A long diagonal's own box covers much that the line never touches. */
export function segmentCrosses(box: Box, a: MapPoint, b: MapPoint): boolean {
  if (!overlap(box, boxOf([a, b]))) return false;
  const centre = centreOf(box);
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const reach = (Math.abs(dy) * (box.maxX - box.minX) + Math.abs(dx) * (box.maxY - box.minY)) / 2;
  return Math.abs(dy * (centre.x - a.x) - dx * (centre.y - a.y)) <= reach;
}
