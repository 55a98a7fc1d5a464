import type { Position } from "../../shared/model/geometry.ts";

/** In degrees. */
export interface GlobePosition {
  readonly latitude: number;
  readonly longitude: number;
}

/** Mercator's poles lie at infinity. */
const highestLatitude = 85;
const radian = 180 / Math.PI;

/** Mercator's projection, which people know from web maps. North is up, and a unit is a degree of longitude. */
export function projectionFor(places: readonly GlobePosition[]): (place: GlobePosition) => Position {
  const westernmost = westernEdge(places);
  return ({ latitude, longitude }) => ({
    x: longitude < westernmost ? longitude + 360 : longitude,
    y:
      -radian *
      Math.asinh(Math.tan(Math.max(-highestLatitude, Math.min(highestLatitude, latitude)) / radian)),
  });
}

/** The world is cut open at the date line, unless the network leaves a clearly wider gap elsewhere. */
function westernEdge(places: readonly GlobePosition[]): number {
  const longitudes = Float64Array.from(places, ({ longitude }) => longitude).sort();
  let previous = longitudes[0] ?? 0;
  let edge = previous;
  let widestGap = 1.5 * (previous + 360 - (longitudes.at(-1) ?? 0));
  for (const longitude of longitudes) {
    if (longitude - previous > widestGap) [edge, widestGap] = [longitude, longitude - previous];
    previous = longitude;
  }
  return edge;
}
