import { iconSize } from "../../../shared/model/geometry.ts";
import { clamp } from "./geometry.ts";

/** The scales from which the map shows more. Below both, elements are dots. */
export const detailFrom = { icons: 0.35, text: 0.7 } as const;

/** The diameter of an element's dot in pixels. It shrinks with the map, but never out of sight. */
export function dotPixels(scale: number): number {
  return clamp(iconSize * scale * 1.15, 3, 12);
}

/** Half the side of what is drawn for an element, in map units. */
export function markRadius(scale: number): number {
  return scale >= detailFrom.icons ? iconSize / 2 : dotPixels(scale) / 2 / scale;
}
