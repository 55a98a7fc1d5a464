import type { Box, MapPoint } from "./geometry.ts";
import { clamp, distance, distanceToSegment, mapPoint, segmentCrosses } from "./geometry.ts";

/** A link's course as a line through points. Their number is odd: its two directions meet at the middle one. */
export type Route = readonly MapPoint[];

/** A link's place among the links that join the same two elements. */
export interface Lane {
  readonly index: number;
  readonly count: number;
}

/** A point of a route, and the unit vector of the route's direction there. */
export interface Waypoint {
  readonly at: MapPoint;
  readonly dx: number;
  readonly dy: number;
}

const captionAllowance = 22;
const laneGap = 24;
const widestBundle = 220;
const loop = { radius: 32, growth: 10 } as const;

function sampled(segments: number, pointAt: (share: number) => MapPoint): Route {
  return Array.from({ length: segments + 1 }, (_, step) => pointAt(step / segments));
}

/** How far along a link its halves meet: halfway, or lower on a steep link, whose top lies behind a caption. */
function meetingShare(down: number, length: number): number {
  const steepness = clamp((Math.abs(down) / length - 0.72) / 0.2, 0, 1);
  return 0.5 + Math.sign(down) * Math.min(0.2, (steepness * captionAllowance) / length);
}

/** Straight for a lone link; parallel links bow apart. */
export function routeBetween(from: MapPoint, to: MapPoint, { index, count }: Lane): Route {
  const [dx, dy, length] = [to.x - from.x, to.y - from.y, distance(from, to) || 1];
  const sideways = ((index - (count - 1) / 2) * Math.min(laneGap, widestBundle / count)) / length;
  const meeting = meetingShare(dy, length);
  if (sideways === 0) return [from, mapPoint(from.x + dx * meeting, from.y + dy * meeting), to];
  return sampled(16, (step) => {
    const share = step + (meeting - 0.5) * (1 - Math.abs(2 * step - 1));
    const bow = 4 * share * (1 - share) * sideways;
    return mapPoint(from.x + dx * share - dy * bow, from.y + dy * share + dx * bow);
  });
}

/** A link from an element to itself: a ring above it, clear of its name. */
export function routeAround(at: MapPoint, { index }: Lane): Route {
  const radius = loop.radius + index * loop.growth;
  return sampled(32, (share) => {
    const angle = 2 * Math.PI * share;
    return mapPoint(at.x - radius * Math.sin(angle), at.y - 14 - radius * (1 - Math.cos(angle)));
  });
}

export function middleOf(route: Route): MapPoint {
  return route[(route.length - 1) / 2] as MapPoint;
}

/** Each half runs from its own end to the middle, as the traffic that leaves that end does. */
export function halvesOf(route: Route): [forward: Route, backward: Route] {
  const middle = (route.length - 1) / 2;
  return [route.slice(0, middle + 1), route.slice(middle).reverse()];
}

function segmentsOf(route: Route): [MapPoint, MapPoint][] {
  return route.slice(1).map((end, index) => [route[index] as MapPoint, end]);
}

/** The waypoint that lies `length` short of the route's end, if the route is that long. */
export function beforeEnd(route: Route, length: number): Waypoint | undefined {
  let left = length;
  for (const [start, end] of segmentsOf(route).reverse()) {
    const span = distance(start, end);
    if (span > left) {
      const [dx, dy] = [(end.x - start.x) / span, (end.y - start.y) / span];
      return { at: mapPoint(end.x - dx * left, end.y - dy * left), dx, dy };
    }
    left -= span;
  }
  return undefined;
}

export function distanceToRoute(point: MapPoint, route: Route): number {
  return Math.min(...segmentsOf(route).map(([a, b]) => distanceToSegment(point, a, b)));
}

export function routeCrosses(box: Box, route: Route): boolean {
  return route.some((end, index) => index > 0 && segmentCrosses(box, route[index - 1] as MapPoint, end));
}
