import { elementRoom } from "../../../shared/model/geometry.ts";
import { framing } from "../../map/space/camera.ts";
import { boxOf, encloses, grown, screenPoint } from "../../map/space/geometry.ts";
import { clearOfControls } from "../../map/space/overlays.ts";
import type { Viewpoint } from "../../map/space/viewpoint.ts";
import type { Item } from "./items.ts";

/** Moves the view only if some of the items are out of sight, and never zooms in. */
export function bringIntoView(items: readonly Item[], viewpoint: Viewpoint): void {
  const places = items.flatMap(({ place, origin }) => [place, origin]).filter((each) => each !== undefined);
  const box = grown(boxOf(places), elementRoom.width / 2);
  if (places.length === 0 || encloses(viewpoint.visible, box)) return;
  const { corner, scale } = framing(box, viewpoint.size, clearOfControls, viewpoint.camera.scale);
  viewpoint.pin(corner, screenPoint(0, 0), scale);
}
