import { elementRoom } from "../../shared/model/geometry.ts";
import { openBand } from "./bands.ts";
import { largestWhere } from "./bisect.ts";
import { type Axis, boundsOf, magnify, moveCornerTo, roomAlong, windowSize } from "./bounds.ts";
import { at, type Point } from "./graph.ts";
import { spacingOf } from "./spacing.ts";

/** In rooms: the distance to its nearest neighbour that a typical element should have. */
const goodSpacing = 1.25;

/** A map is scaled to at most this many rooms for each element, however crowded its towns are. */
const mostRoomsEach = 2.25;

/** In a map too large for the window, an empty band such as an ocean is narrowed to this many rooms. */
const widestBand = 3;

/** In a map that is short of room, this share of each axis is dealt out by population, not by distance. */
const evening = 0.75;

/** It may also be stretched by this much along one axis, and squeezed along the other, to suit the window. */
const mostStretch = 1.15;

/** Whether a drawing is already in units like the map's, and can stay exactly as its author made it. */
export function readsWell(points: readonly Point[]): boolean {
  if (points.length < 2) return true;
  const spacing = spacingOf(points);
  const { width, height } = boundsOf(points);
  const fitsWindow = width <= windowSize.width && height <= windowSize.height;
  return spacing >= 1 && (spacing <= 5 || fitsWindow);
}

/**
 * Brings points from any units to the map's, keeping their order from left to right and from top to bottom.
 * `elements` is how many will share the area, with those that are yet to be placed among the points.
 */
export function scaleDrawing(points: readonly Point[], elements: number): void {
  moveCornerTo(points, { x: 0, y: 0 });
  const { width, height } = boundsOf(points);
  if (width + height === 0) return;
  const filling = Math.min(windowSize.width / width, windowSize.height / height);
  const roomy = (goodSpacing * Math.sqrt(elements / points.length)) / spacingOf(points);
  if (roomy <= filling) {
    magnify(points, filling);
    return;
  }

  const sorted = { x: points.toSorted((a, b) => a.x - b.x), y: points.toSorted((a, b) => a.y - b.y) };
  const gaps = { x: gapsAlong(sorted.x, "x"), y: gapsAlong(sorted.y, "y") };
  const scaledGaps = (axis: Axis, scale: number): Float64Array => {
    const widest = widestBand * roomAlong[axis];
    return gaps[axis].map((gap) => Math.min(gap * scale, widest));
  };
  const extent = (axis: Axis, scale: number): number => sum(scaledGaps(axis, scale)) + roomAlong[axis];

  const largestArea = Math.max(
    mostRoomsEach * elements * elementRoom.width * elementRoom.height,
    windowSize.width * windowSize.height,
  );
  const isCompact = (scale: number): boolean => extent("x", scale) * extent("y", scale) <= largestArea;
  const isShortOfRoom = !isCompact(roomy);
  const scale = isShortOfRoom ? largestWhere(isCompact, filling, roomy) : roomy;

  const excessWidth = extent("x", scale) / windowSize.width / (extent("y", scale) / windowSize.height);
  const stretch = Math.max(1 / mostStretch, Math.min(mostStretch, Math.sqrt(excessWidth)));
  for (const axis of ["x", "y"] as const) {
    const finalGaps = isShortOfRoom
      ? evenedOut(scaledGaps(axis, axis === "x" ? scale / stretch : scale * stretch), axis)
      : scaledGaps(axis, scale);
    let coordinate = 0;
    for (const [index, point] of sorted[axis].entries()) {
      coordinate += at(finalGaps, index);
      point[axis] = coordinate;
    }
  }
}

/** The distance of each point from the one before it. */
function gapsAlong(sorted: readonly Point[], axis: Axis): Float64Array {
  return Float64Array.from(sorted, (point, index) => point[axis] - (sorted[index - 1] ?? point)[axis]);
}

/** Stretches crowded spans at the cost of sparse ones. Equal coordinates stay equal, and open bands open. */
function evenedOut(gaps: Float64Array, axis: Axis): Float64Array {
  const isElastic = (gap: number): boolean => gap > 0 && gap < openBand(axis);
  const elastic = gaps.filter(isElastic);
  const mean = sum(elastic) / elastic.length;
  return gaps.map((gap) => (isElastic(gap) ? gap + evening * (mean - gap) : gap));
}

function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}
