import { gridStep } from "../../../shared/model/geometry.ts";
import { mapPoint } from "../space/geometry.ts";
import { lineData, type View } from "./view.ts";

const leastGapPixels = { fine: 12, coarse: 40 } as const;

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** Path data for the lines behind the map. They thin out by fives as the map shrinks. */
export function gridData({ area, scale, origin }: View, isFine: boolean): string {
  const { minX, minY, maxX, maxY } = area;
  let step = gridStep;
  while (step * scale < leastGapPixels[isFine ? "fine" : "coarse"]) step *= 5;
  return [
    ...multiples(step, minX, maxX).map((x) => [mapPoint(x, minY), mapPoint(x, maxY)]),
    ...multiples(step, minY, maxY).map((y) => [mapPoint(minX, y), mapPoint(maxX, y)]),
  ]
    .map((line) => lineData(line, origin))
    .join("");
}
