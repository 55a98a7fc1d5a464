import { type Box, boxAround, distance, grown, type MapPoint, mapPoint, type Size } from "./geometry.ts";
import type { LabelSpace } from "./label-space.ts";
import { beforeEnd, halvesOf, type Route, type Waypoint } from "./route.ts";
import type { Scene } from "./scene.ts";

/** A link's two figures share one tag: side by side, or one above the other. */
export const figureSizes = {
  row: { width: 80, height: 14 },
  stack: { width: 42, height: 25 },
} as const satisfies Record<string, Size>;

export interface FigureSpot {
  readonly at: MapPoint;
  readonly form: keyof typeof figureSizes;
  /** The point of the link that the tag belongs to, facing forward. It is `at`, unless the tag stands aside. */
  readonly anchor: Waypoint;
}

/** From the middle, in the order of preference. */
const slides = [0, 8, -8, 18, -18, 32, -32, 56, -56, 90, -90];
/** Just off the line, or far enough to pass a caption. */
const asides = [4, 36];
const slidesAside = slides.slice(0, 5);
/** Just off the line, or far enough to pass the figures. */
const labelAsides = [3, 12, 24];
/** How much further from a label every other link must be. */
const rivalClearance = 8;
/** A tag nearer than this to an element might be taken for that of another of its links. */
const endClearance = 24;

function anchorAt([forward, backward]: [Route, Route], slide: number): Waypoint | undefined {
  const half = slide > 0 ? backward : forward;
  const point = beforeEnd(half, Math.abs(slide));
  if (!point || distance(point.at, half[0] as MapPoint) < endClearance) return undefined;
  return slide > 0 ? { at: point.at, dx: -point.dx, dy: -point.dy } : point;
}

function anchorsAside(halves: [Route, Route]): Waypoint[] {
  return slidesAside.flatMap((slide) => anchorAt(halves, slide) ?? []);
}

/** The two centres at which a tag keeps that far from the line. */
function sidesOf(
  { at, dx, dy }: Waypoint,
  { width, height }: Size,
  aside: number,
  magnification: number,
): MapPoint[] {
  const away = (aside + (Math.abs(dy) * width + Math.abs(dx) * height) / 2) * magnification;
  return [away, -away].map((side) => mapPoint(at.x + dy * side, at.y - dx * side));
}

function* spotsAlong(route: Route, magnification: number): Generator<FigureSpot> {
  const halves = halvesOf(route);
  for (const slide of slides) {
    const anchor = anchorAt(halves, slide);
    if (!anchor) continue;
    const isLevel = Math.abs(anchor.dy) < 0.3;
    if (isLevel) yield { at: anchor.at, form: "row", anchor };
    yield { at: anchor.at, form: "stack", anchor };
  }
  for (const aside of asides) {
    for (const anchor of anchorsAside(halves))
      for (const at of sidesOf(anchor, figureSizes.stack, aside, magnification))
        yield { at, form: "stack", anchor };
  }
}

export function boxOfSpot({ at, form }: FigureSpot, magnification: number): Box {
  const { width, height } = figureSizes[form];
  return boxAround(at, (width / 2) * magnification + 1, (height / 2) * magnification + 1);
}

/** Takes room for a link's figures: on the line, as near its middle as can be, or else beside it. */
export function claimFigureSpot(
  route: Route,
  space: LabelSpace,
  magnification: number,
): FigureSpot | undefined {
  for (const spot of spotsAlong(route, magnification))
    if (space.claim(boxOfSpot(spot, magnification))) return spot;
  return undefined;
}

/** Takes room for a link's label close beside it, and never where another link is as near. */
export function claimLabelSpot(
  route: Route,
  size: Size,
  space: LabelSpace,
  scene: Scene,
): MapPoint | undefined {
  const anchors = anchorsAside(halvesOf(route));
  for (const aside of labelAsides) {
    for (const at of anchors.flatMap((anchor) => sidesOf(anchor, size, aside, 1).sort((a, b) => a.y - b.y))) {
      const box = boxAround(at, size.width / 2, size.height / 2);
      if (space.countIn(box) > 0) continue;
      const isPlain = scene.routesIn(grown(box, aside + rivalClearance)).every(([, each]) => each === route);
      if (isPlain && space.claim(box)) return at;
    }
  }
  return undefined;
}
