import { elementRoom } from "../../shared/model/geometry.ts";
import { boundsOf, magnify, moveCornerTo, windowSize } from "./bounds.ts";
import { at, type Point } from "./graph.ts";
import { spacingOf } from "./spacing.ts";

/** In rooms: the distance to its nearest neighbour that a typical element should have. */
const goodSpacing = 1.25;

/** A map may take this many rooms for each element, however crowded its towns are. */
const mostRoomsEach = 3;

/** In a map too large for the window, an empty band such as an ocean is narrowed to this many rooms. */
const widestBand = 3;

type Axis = "x" | "y";
const widestGap: Record<Axis, number> = {
  x: widestBand * elementRoom.width,
  y: widestBand * elementRoom.height,
};

/** Whether a drawing is already in units like the map's, and can stay exactly as its author made it. */
export function readsWell(points: readonly Point[]): boolean {
  if (points.length < 2) return true;
  const spacing = spacingOf(points, 0.5);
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
  const roomy = (goodSpacing * Math.sqrt(elements / points.length)) / spacingOf(points, 0.5);
  if (roomy <= filling) {
    magnify(points, filling);
    return;
  }

  const byX = points.toSorted((a, b) => a.x - b.x);
  const byY = points.toSorted((a, b) => a.y - b.y);
  const areaAt = (scale: number): number =>
    (at(closedUp(byX, "x", scale), points.length - 1) + elementRoom.width) *
    (at(closedUp(byY, "y", scale), points.length - 1) + elementRoom.height);
  const largestArea = Math.max(
    mostRoomsEach * elements * elementRoom.width * elementRoom.height,
    windowSize.width * windowSize.height,
  );
  let scale = roomy;
  while (scale > filling && areaAt(scale) > largestArea) scale = Math.max(filling, scale / 1.1);

  for (const [sorted, axis] of [
    [byX, "x"],
    [byY, "y"],
  ] as const) {
    closedUp(sorted, axis, scale).forEach((coordinate, index) => {
      at(sorted, index)[axis] = coordinate;
    });
  }
}

/** The coordinates along one axis at a scale, from 0 and with the empty bands narrowed. */
function closedUp(sorted: readonly Point[], axis: Axis, scale: number): number[] {
  let previous = at(sorted, 0)[axis];
  let coordinate = 0;
  return sorted.map((point) => {
    coordinate += Math.min((point[axis] - previous) * scale, widestGap[axis]);
    previous = point[axis];
    return coordinate;
  });
}
