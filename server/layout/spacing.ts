import type { Position } from "../../shared/model/geometry.ts";
import { boundsOf } from "./bounds.ts";
import { roomsBetween, SpatialHash } from "./spatial-hash.ts";

/**
 * The distance, in rooms, within which this share of the positions have their nearest neighbour,
 * to within a few percent. Unlike the smallest distance, it is not swayed by one close pair.
 */
export function spacingOf(positions: readonly Position[], share: number): number {
  const { left, top, width, height } = boundsOf(positions);
  const extent = roomsBetween({ x: 0, y: 0 }, { x: width, y: height });
  if (extent === 0) return 0;

  // Positions on one spot count once: no scale would part them.
  const spots = new Map(positions.map(({ x, y }) => [`${x} ${y}`, { x: x - left, y: y - top }]));
  const distinct = [...spots.values()];
  const stride = Math.ceil(distinct.length / 1000);
  const sample = distinct.filter((_, index) => index % stride === 0);

  let [low, high] = [extent / 2 ** 30, extent];
  while (high > 1.03 * low) {
    const reach = Math.sqrt(low * high);
    const hash = new SpatialHash<Position>(reach);
    for (const spot of distinct) hash.add(spot);
    const accompanied = sample.filter((spot) => hash.near(spot, 2).length > 1);
    if (accompanied.length >= share * sample.length) high = reach;
    else low = reach;
  }
  return high;
}
