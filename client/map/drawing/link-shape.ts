import type { Model } from "../../../shared/model/model.ts";
import type { LinkRecord } from "../../../shared/model/records.ts";
import { isDown, isHigh } from "../../state/readings.ts";
import { type MapPoint, mapPoint } from "../space/geometry.ts";
import { beforeEnd, halvesOf, type Route, type Waypoint } from "../space/route.ts";
import { type Paper, write } from "./paper.ts";
import { lineData } from "./view.ts";

const arrow = { fromMiddle: 5, length: 5, halfWidth: 4 } as const;

/** A stroke widens with its load, in steps, so that most readings leave the line as it is. */
function strokeWidth(usage: number): number {
  return isHigh(usage) ? 4 : 1.25 + Math.floor(usage / 20) * 0.5;
}

function arrowhead({ at, dx, dy }: Waypoint): Route {
  const { length, halfWidth } = arrow;
  const barb = (side: number): MapPoint =>
    mapPoint(at.x - dx * length - dy * side * halfWidth, at.y - dy * length + dx * side * halfWidth);
  return [barb(1), at, barb(-1)];
}

/** One link, seen from near: two halves that point at each other, each showing the load that leaves its end. */
export class LinkShape {
  readonly node: SVGGElement;
  readonly #halves: readonly SVGElement[];
  #drawn: { readonly route: Route; readonly origin: MapPoint } | undefined;

  constructor(paper: Paper, parent: Element) {
    this.node = paper.group(parent, "link");
    this.#halves = [paper.path(this.node, "half"), paper.path(this.node, "half")];
  }

  follow(route: Route, origin: MapPoint): void {
    if (route === this.#drawn?.route && origin === this.#drawn.origin) return;
    this.#drawn = { route, origin };
    const halves = halvesOf(route);
    this.#halves.forEach((node, index) => {
      const half = halves[index] as Route;
      const tip = beforeEnd(half, arrow.fromMiddle);
      write(node, "d", lineData(half, origin) + (tip ? lineData(arrowhead(tip), origin) : ""));
    });
  }

  showLoad(link: LinkRecord, records: Model, boldness: number): void {
    const down = isDown(link, records);
    const loads = down ? [] : [link.usageForward, link.usageBackward];
    write(this.node, "data-id", link.id);
    write(this.node, "class", down ? "link down" : "link");
    this.#halves.forEach((node, index) => {
      const usage = loads[index] ?? 0;
      write(node, "class", isHigh(usage) ? "half high" : "half");
      write(node, "stroke-width", strokeWidth(usage) * boldness);
    });
  }
}
