import { type Camera, toScreen } from "../../map/space/camera.ts";
import {
  type Box,
  boxAround,
  distance,
  type MapPoint,
  overlap,
  type ScreenPoint,
} from "../../map/space/geometry.ts";
import { beforeEnd, type Route, routeCrosses } from "../../map/space/route.ts";
import type { Item } from "./items.ts";

/** However much a script changes, a frame draws no more than this of each fate. */
const most = { lines: 1000, signs: 1000 } as const;
const signPixels = 15;
const arrowHeadPixels = 8;

export type Placed = Item & { readonly place: MapPoint };

export const written = ({ x, y }: Pick<ScreenPoint, "x" | "y">): string =>
  `${Math.round(x)} ${Math.round(y)}`;

function thinned<Each>(all: readonly Each[], limit: number): Each[] {
  const stride = Math.ceil(all.length / limit);
  return all.filter((_, index) => index % stride === 0);
}

function trimmed(route: Route, gap: number): Route {
  const ends = [route[0], route.at(-1)] as MapPoint[];
  const inner = route.filter((point) => ends.every((end) => distance(point, end) > gap));
  const [start, end] = [beforeEnd([...route].reverse(), gap), beforeEnd(route, gap)];
  return start && end && inner.length > 0 ? [start.at, ...inner, end.at] : route;
}

/** Works out, in pixels, the marks that fall in one view of the map. */
export class Sketch {
  constructor(
    private readonly camera: Camera,
    private readonly area: Box,
  ) {}

  inView(items: readonly Item[]): Placed[] {
    return items.filter((item): item is Placed =>
      Boolean(item.place && overlap(this.area, boxAround(item.place, 0))),
    );
  }

  /** One item for each patch of the screen, so that a lone change shows even beside a crowd of them. */
  spaced(items: readonly Placed[], patch = signPixels): Placed[] {
    const patches = new Map<string, { item: Placed; offCentre: number }>();
    for (const item of items) {
      const { x, y } = toScreen(this.camera, item.place);
      const key = written({ x: x / patch, y: y / patch });
      const offCentre = Math.hypot(x - Math.round(x / patch) * patch, y - Math.round(y / patch) * patch);
      if (offCentre < (patches.get(key)?.offCentre ?? Infinity)) patches.set(key, { item, offCentre });
    }
    const kept = Array.from(patches.values(), ({ item }) => item);
    return kept.length > most.signs ? this.spaced(kept, patch * 1.5) : kept;
  }

  /** Path data for lines that stop `gap` pixels short of each end, where there is room. */
  lines(routes: readonly Route[], gap: number): string {
    const onScreen = (point: MapPoint): string => written(toScreen(this.camera, point));
    return this.#crossing(routes)
      .map(
        (route) =>
          `M${trimmed(route, gap / this.camera.scale)
            .map(onScreen)
            .join(" ")}`,
      )
      .join("");
  }

  /** The same for arrows. */
  arrows(moves: readonly Route[], gap: number): string {
    const arrow = (from: ScreenPoint, to: ScreenPoint): string => {
      const length = distance(from, to);
      if (length < arrowHeadPixels) return "";
      const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
      const margin = Math.min(gap, (length - arrowHeadPixels) / 2);
      const at = (back: number, aside = 0): string =>
        written({ x: to.x - dx * back - dy * aside, y: to.y - dy * back + dx * aside });
      const barb = (side: number): string => at(margin + arrowHeadPixels, (side * arrowHeadPixels) / 2);
      return `M${at(length - margin)} ${at(margin)}M${barb(1)} ${at(margin)} ${barb(-1)}`;
    };
    return this.#crossing(moves)
      .map(([from, to]) => (from && to ? arrow(toScreen(this.camera, from), toScreen(this.camera, to)) : ""))
      .join("");
  }

  #crossing(routes: readonly Route[]): Route[] {
    return thinned(
      routes.filter((route) => routeCrosses(this.area, route)),
      most.lines,
    );
  }
}
