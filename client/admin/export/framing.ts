import { elementRoom } from "../../../shared/model/geometry.ts";
import { type Detail, detailOf } from "../../map/space/detail.ts";
import { type Box, grown } from "../../map/space/geometry.ts";
import type { PageContext } from "../../state/page-context.ts";

export type Extent = "view" | "map";
export type PictureKind = "svg" | "png";

export interface Framing {
  readonly area: Box;
  /** Pixels to a map unit. */
  readonly scale: number;
  readonly detail: Detail;
}

/** Every browser can make a canvas with sides this long. */
export const mostPixels = 4096;
/** With shapes for more than these, an SVG takes too long to make and to open. */
const mostInFull = { elements: 12_000, links: 2000 } as const;

/** The view is drawn as the page draws it. The whole map is drawn at 100% where its kind of file allows. */
export function framingOf({ scene, viewpoint }: PageContext, extent: Extent, kind: PictureKind): Framing {
  const framed = (area: Box, scale: number): Framing => ({
    area,
    scale,
    detail: detailOf(scene, area, scale),
  });
  const bounds = scene.bounds();
  if (extent === "view" || !bounds) return framed(viewpoint.visible, viewpoint.camera.scale);

  const area = grown(bounds, elementRoom.width + 20);
  if (kind === "svg" && scene.places.size <= mostInFull.elements) {
    return {
      area,
      scale: 1,
      detail: { icons: true, text: true, linkShapes: scene.routes.size <= mostInFull.links },
    };
  }
  return framed(area, Math.min(1, mostPixels / Math.max(area.maxX - area.minX, area.maxY - area.minY)));
}
