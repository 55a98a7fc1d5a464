import { elementRoom, iconSize } from "../../../shared/model/geometry.ts";
import { clamp, type MapPoint } from "./geometry.ts";

/** How wide a caption's name may be, in map units: always the least, and the most where nothing is near. */
export const nameRoom = { least: elementRoom.width - 10, most: 300 } as const;
/** From an icon's centre down to its caption. */
export const captionTop = 32;
export const lineHeight = 14;

const gap = 6;
const iconReach = iconSize / 2 + 5;

export interface Neighbour {
  readonly at: MapPoint;
  /** Of its caption, were that written in full. */
  readonly width: number;
}

/** The width that a name can take before it meets a neighbour. Two long names share the space between them. */
export function roomForName(
  place: MapPoint,
  neighbours: readonly Neighbour[],
  magnification: number,
): number {
  const line = lineHeight * magnification;
  const reaches = neighbours.map(({ at, width }) => {
    const [across, down] = [Math.abs(at.x - place.x), at.y - place.y];
    const meetsCaption = Math.abs(down) < 2 * line;
    const meetsIcon = down > captionTop - iconReach && down < captionTop + line + iconReach;
    if (!meetsCaption && !meetsIcon) return Infinity;
    return across - gap - Math.max(meetsIcon ? iconReach : 0, meetsCaption ? Math.min(width, across) / 2 : 0);
  });
  // In steps, so that a name is not cut anew for every unit that a neighbour is dragged.
  return clamp(Math.floor(Math.min(...reaches) / 5) * 10, nameRoom.least, nameRoom.most);
}
