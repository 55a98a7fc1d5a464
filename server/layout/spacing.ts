import type { Position } from "../../shared/model/geometry.ts";
import { largestWhere } from "./bisect.ts";
import { boundsOf } from "./bounds.ts";
import { roomsBetween, SpatialHash } from "./spatial-hash.ts";

const sampleSize = 1000;

/**
 * The median distance from a position to its nearest neighbour, in rooms and to within a few percent.
 * Unlike the smallest distance, it is not swayed by one close pair.
 */
export function spacingOf(positions: readonly Position[]): number {
  const { left, top, width, height } = boundsOf(positions);
  const extent = roomsBetween({ x: 0, y: 0 }, { x: width, y: height });
  if (extent === 0) return 0;

  // Positions on one spot count once: no scale would part them.
  const spots = [
    ...new Map(positions.map(({ x, y }) => [`${x} ${y}`, { x: x - left, y: y - top }])).values(),
  ];
  const stride = Math.ceil(spots.length / sampleSize);
  const sample = spots.filter((_, index) => index % stride === 0);

  const areMostAlone = (reach: number): boolean => {
    const hash = new SpatialHash<Position>(reach);
    for (const spot of spots) hash.add(spot);
    return sample.filter((spot) => hash.near(spot, 2).length === 1).length > sample.length / 2;
  };
  return 1.02 * largestWhere(areMostAlone, extent / 2 ** 30, extent);
}
