import type { Id } from "../../../shared/model/records.ts";
import { type Condition, conditions, drawsAttention } from "../../state/condition.ts";
import { markRadius } from "./detail.ts";
import { type Box, boxAround, encloses, type MapPoint, mapPoint, overlap } from "./geometry.ts";
import { LabelSpace } from "./label-space.ts";

/** An element that would like its name on the map. */
export interface Landmark {
  readonly id: Id;
  readonly at: MapPoint;
  readonly condition: Condition;
  readonly links: number;
  /** Of the ways to write its name, in pixels, the fullest first. */
  readonly widths: readonly number[];
}

export interface NameSpot {
  readonly at: MapPoint;
  /** Indexes into the landmark's `widths` and into the sides. */
  readonly wording: number;
  readonly side: number;
}

export interface AtlasPage {
  readonly scale: number;
  readonly visible: Box;
  /** What lies behind the controls. */
  readonly covered: readonly Box[];
}

const hubs = { leastLinks: 5, most: 8 } as const;

/** How closely a name is set: its half height and its gap in pixels, and how many of the sides it may take. */
interface Setting {
  readonly halfHeight: number;
  readonly gap: number;
  readonly sideCount: number;
}

/** A weighty name squeezes between two rows of marks. Were all set so, none could be told from its neighbour's. */
const tight: Setting = { halfHeight: 5.5, gap: 1.5, sideCount: 8 };
const airy: Setting = { halfHeight: 7.5, gap: 2, sideCount: 4 };

/** Below, above, right, left, then the corners. */
const sides = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [0.7, 1],
  [-0.7, 1],
  [0.7, -1],
  [-0.7, -1],
] as const;

function* spotsAround(
  { at, widths }: Landmark,
  scale: number,
  { halfHeight, gap, sideCount }: Setting,
  before?: NameSpot,
): Generator<[NameSpot, Box]> {
  const clearance = markRadius(scale) * scale + gap;
  const spot = (wording: number, side: number): [NameSpot, Box] => {
    const [across = 0, down = 0] = sides[side] ?? [];
    const halfWidth = (widths[wording] ?? 0) / 2;
    const centre = mapPoint(
      at.x + (across * (clearance + halfWidth)) / scale,
      at.y + (down * (clearance + halfHeight)) / scale,
    );
    return [{ at: centre, wording, side }, boxAround(centre, (halfWidth + 1) / scale, halfHeight / scale)];
  };
  if (before && before.wording < widths.length && before.side < sideCount)
    yield spot(before.wording, before.side);
  for (const wording of widths.keys()) for (let side = 0; side < sideCount; side++) yield spot(wording, side);
}

/**
 * Places names as an atlas does: faults first, then by the number of links. A fault or a main hub with
 * no free side may cover calm marks. A name keeps the side that it had `before` for as long as it can.
 */
export function placeNames(
  landmarks: readonly Landmark[],
  { scale, visible, covered }: AtlasPage,
  before: ReadonlyMap<Id, NameSpot> = new Map(),
): Map<Id, NameSpot> {
  const ranked = [...landmarks].sort(
    (a, b) =>
      conditions.indexOf(a.condition) - conditions.indexOf(b.condition) || b.links - a.links || a.id - b.id,
  );
  const faults = ranked.filter(({ condition }) => drawsAttention(condition));
  const mainHubs = ranked
    .slice(faults.length, faults.length + hubs.most)
    .filter(({ links }) => links >= hubs.leastLinks);
  const weighty = [...faults, ...mainHubs];
  const markOf = ({ at }: Landmark): Box => boxAround(at, markRadius(scale));
  const calmMarks = new LabelSpace(ranked.slice(weighty.length).map(markOf));
  const space = new LabelSpace([...covered, ...weighty.map(markOf)]);
  const spots = new Map<Id, NameSpot>();

  const place = (landmark: Landmark, setting: Setting, mostHidden: number): boolean => {
    for (const [spot, box] of spotsAround(landmark, scale, setting, before.get(landmark.id))) {
      const isCutOff = overlap(visible, box) && !encloses(visible, box);
      if (isCutOff || calmMarks.countIn(box) > mostHidden || !space.claim(box)) continue;
      spots.set(landmark.id, spot);
      return true;
    }
    return false;
  };
  for (const landmark of weighty) [0, 1, Infinity].some((mostHidden) => place(landmark, tight, mostHidden));
  for (const landmark of ranked.slice(weighty.length)) place(landmark, airy, 0);
  return spots;
}
