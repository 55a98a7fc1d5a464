import type { Model } from "../../../shared/model/model.ts";
import type { LinkRecord } from "../../../shared/model/records.ts";
import { isDown, type Load, loadClass, loadsOf } from "../../state/condition.ts";
import { isHigh } from "../../state/readings.ts";
import { type MapPoint, mapPoint } from "../space/geometry.ts";
import { beforeEnd, halvesOf, type Route, type Waypoint } from "../space/route.ts";
import { type Paper, write } from "./paper.ts";
import { lineData, type View } from "./view.ts";

const arrow = { fromMiddle: 5, length: 6, halfWidth: 5.5 } as const;

/** A stroke widens with its load, in steps, so that most readings leave the line as it is. */
function strokeWidth(load: Load): number {
  if (typeof load !== "number") return load === "stale" ? 2 : 1;
  return isHigh(load) ? 5.5 : 1 + Math.floor(load / 10) * 0.5;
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
  #drawn: { readonly route: Route; readonly origin: MapPoint; readonly down: boolean } | undefined;

  constructor(paper: Paper, parent: Element) {
    this.node = paper.group(parent, "link");
    this.#halves = [paper.path(this.node, "half"), paper.path(this.node, "half")];
  }

  show(link: LinkRecord, route: Route, records: Model, { origin, scale }: View): void {
    const down = isDown(link, records);
    const loads = down ? [] : loadsOf(link, records);
    // The thinnest line stays about a pixel wide as the map shrinks.
    const boldness = Math.max(1, Math.round(3 / scale) / 4);
    this.#follow(route, origin, down);
    write(this.node, "data-id", link.id);
    write(this.node, "class", down ? "link down" : "link");
    this.#halves.forEach((node, index) => {
      const load = loads[index] ?? 0;
      write(node, "class", `half ${loadClass(load)}`);
      write(node, "stroke-width", strokeWidth(load) * boldness);
    });
  }

  #follow(route: Route, origin: MapPoint, down: boolean): void {
    const drawn = this.#drawn;
    if (route === drawn?.route && origin === drawn.origin && down === drawn.down) return;
    this.#drawn = { route, origin, down };
    const halves = halvesOf(route);
    this.#halves.forEach((node, index) => {
      const half = halves[index] as Route;
      const tip = down ? undefined : beforeEnd(half, arrow.fromMiddle);
      write(node, "d", lineData(half, origin) + (tip ? lineData(arrowhead(tip), origin) : ""));
    });
  }
}
