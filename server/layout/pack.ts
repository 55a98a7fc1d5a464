import { elementRoom, type Position } from "../../shared/model/geometry.ts";
import { boundsOf, moveCornerTo, windowSize } from "./bounds.ts";
import type { Point } from "./graph.ts";

const margin = { width: 1.5 * elementRoom.width, height: 1.4 * elementRoom.height };

/** Sets drawings out on shelves from a corner, tallest first, in a block shaped like the window or wider. */
export function pack(drawings: readonly (readonly Point[])[], corner: Position, leastWidth: number): void {
  const boxes = drawings.map((points) => {
    const { width, height } = boundsOf(points);
    return { points, width: width + margin.width, height: height + margin.height };
  });
  boxes.sort((a, b) => b.height - a.height);
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const shelfWidth = boxes.reduce(
    (widest, { width }) => Math.max(widest, width),
    Math.max(leastWidth, Math.sqrt((area * windowSize.width) / windowSize.height)),
  );

  // Boxes much lower than their shelf are stacked in columns on it.
  const shelf = { top: 0, height: 0 };
  let column = { left: 0, width: 0, filled: 0 };
  for (const { points, width, height } of boxes) {
    if (column.filled + height > shelf.height || column.left + width > shelfWidth) {
      column = { left: column.left + column.width, width: 0, filled: 0 };
    }
    if (column.left + width > shelfWidth || shelf.height === 0) {
      Object.assign(shelf, { top: shelf.top + shelf.height, height });
      column.left = 0;
    }
    moveCornerTo(points, { x: corner.x + column.left, y: corner.y + shelf.top + column.filled });
    column.width = Math.max(column.width, width);
    column.filled += height;
  }
}
