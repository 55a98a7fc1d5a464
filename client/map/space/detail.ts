import { iconSize } from "../../../shared/model/geometry.ts";
import { type Box, clamp } from "./geometry.ts";
import type { Scene } from "./scene.ts";

/** The scales from which the map shows more. Below both, elements are dots. */
export const detailFrom = { icons: 0.35, text: 0.7 } as const;
/** A few elements cost little to draw, so they keep their detail further out. */
export const sparseDetailFrom = { icons: 0.25, text: 0.5 } as const;
const sparseUpTo = 250;

/** Past these numbers in view, as in a heap of elements at one spot, the map is drawn as from afar at any scale. */
const most = { icons: 1500, linkShapes: 2000 } as const;

export interface Detail {
  readonly icons: boolean;
  readonly linkShapes: boolean;
  readonly text: boolean;
}

export function detailOf(scene: Scene, area: Box, scale: number): Detail {
  const elements = scale < sparseDetailFrom.icons ? Infinity : scene.placesIn(area).length;
  const from = elements <= sparseUpTo ? sparseDetailFrom : detailFrom;
  const icons = scale >= from.icons && elements <= most.icons;
  const linkShapes = scale >= from.icons && scene.routesIn(area).length <= most.linkShapes;
  return { icons, linkShapes, text: icons && scale >= from.text };
}

/** Text shrinks less than the map does, as far as an element's room allows, so that it stays legible. */
export function textMagnification(scale: number): number {
  return clamp(Math.round(18 / scale) / 20, 1, 1.5);
}

/** The diameter of an element's dot in pixels. It shrinks with the map, but never out of sight. */
export function dotPixels(scale: number): number {
  return clamp(iconSize * scale * 1.15, 3, 12);
}

/** Half the side of what is drawn for an element, in map units. */
export function markRadius(scale: number): number {
  return Math.max(iconSize, dotPixels(scale) / scale) / 2;
}
