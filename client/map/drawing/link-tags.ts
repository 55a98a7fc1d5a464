import type { Id, LinkRecord } from "../../../shared/model/records.ts";
import { isDown, isHigh, percent } from "../../state/readings.ts";
import { textMagnification } from "../space/detail.ts";
import { type Box, boxAround, type MapPoint, mapPoint, overlap } from "../space/geometry.ts";
import { LabelSpace } from "../space/label-space.ts";
import { beforeEnd, halvesOf, type Route } from "../space/route.ts";
import type { Scene } from "../space/scene.ts";
import { lettering } from "./lettering.ts";
import type { Paper } from "./paper.ts";
import { Pool } from "./pool.ts";
import { Tag, type TagContent, tagHeight } from "./tag.ts";
import type { Layer, View } from "./view.ts";

const figureWidth = 30;
const labelRoom = 140;
const arrowReach = 13;

/** Where a link's words go. Each is there only if it found room. */
interface Placement {
  readonly figures: readonly MapPoint[];
  label?: TagContent | undefined;
}

/** Where tags compete for room, and how much larger than life they are set there. */
interface Contest {
  readonly space: LabelSpace;
  readonly area: Box;
  readonly magnification: number;
}

function boxAt(at: MapPoint, width: number, { magnification }: Contest): Box {
  return boxAround(at, (width / 2) * magnification, (tagHeight / 2) * magnification);
}

/** On the line, just behind each arrowhead: further back on a level line, as a figure is wider than it is tall. */
function placeFigures(route: Route, contest: Contest): MapPoint[] {
  const places = halvesOf(route).flatMap((half) => {
    const reach = tagHeight / 2 + 10 * Math.abs(beforeEnd(half, 0)?.dx ?? 1);
    return beforeEnd(half, arrowReach + reach * contest.magnification)?.at ?? [];
  });
  const boxes = places.map((at) => boxAt(at, figureWidth, contest));
  const isInView = boxes.length === 2 && boxes.some((box) => overlap(box, contest.area));
  return isInView && contest.space.claim(...boxes) ? places : [];
}

/** Beside the middle, above the line if it can be. */
function placeLabel(label: string, route: Route, contest: Contest): TagContent | undefined {
  const middle = beforeEnd(halvesOf(route)[0], 0);
  if (!middle) return undefined;
  const { text, width } = lettering(label, labelRoom);
  const { at, dx, dy } = middle;
  const away = (Math.abs(dy) * (width / 2 + 16) + Math.abs(dx) * 16) * contest.magnification;
  const free = [away, -away]
    .map((side) => mapPoint(at.x + dy * side, at.y - dx * side))
    .sort((a, b) => a.y - b.y)
    .find((side) => contest.space.claim(boxAt(side, width, contest)));
  return free && { at: free, text, width, className: "link-label" };
}

/** The links' loads in figures, and their labels, wherever these cover nothing else. */
export class LinkTags implements Layer {
  readonly #scene: Scene;
  readonly #obstacles: () => readonly Box[];
  readonly #pool: Pool<string, Tag>;
  readonly #placements = new Map<Id, Placement>();
  #origin = mapPoint(0, 0);
  #magnification = 1;

  constructor(paper: Paper, parent: Element, scene: Scene, obstacles: () => readonly Box[]) {
    this.#scene = scene;
    this.#obstacles = obstacles;
    this.#pool = new Pool(parent, () => new Tag(paper, parent));
  }

  arrange({ area, origin, scale }: View): void {
    const { records } = this.#scene;
    this.#magnification = textMagnification(scale);
    const contest = { space: new LabelSpace(this.#obstacles()), area, magnification: this.#magnification };
    // Oldest first, so that the same link wins a contested spot from one frame to the next.
    const routes = this.#scene.routesIn(area).sort(([a], [b]) => a - b);
    this.#origin = origin;
    this.#placements.clear();
    for (const [id, route] of routes) this.#placements.set(id, { figures: placeFigures(route, contest) });
    for (const [id, route] of routes) {
      const [label, placement] = [records.get("link", id)?.label, this.#placements.get(id)];
      if (label && placement) placement.label = placeLabel(label, route, contest);
    }
    const tags = new Map(routes.flatMap(([id]) => this.#tagsOf(records.get("link", id))));
    this.#pool.keepOnly(tags);
    for (const [key, content] of tags) this.#pool.lend(key).show(content, origin, this.#magnification);
  }

  refresh(ids: Iterable<Id>): void {
    for (const id of ids) {
      const tags = this.#tagsOf(this.#scene.records.get("link", id));
      for (const [key, content] of tags)
        this.#pool.lentTo(key)?.show(content, this.#origin, this.#magnification);
    }
  }

  hide(): void {
    this.#placements.clear();
    this.#pool.takeAllBack();
  }

  #tagsOf(link: LinkRecord | undefined): [string, TagContent][] {
    const placement = link && this.#placements.get(link.id);
    if (!link || !placement) return [];
    const figures = isDown(link, this.#scene.records) ? [] : placement.figures;
    const tags = figures.map((at, half): [string, TagContent] => {
      const usage = half === 0 ? link.usageForward : link.usageBackward;
      const className = isHigh(usage) ? "figure high" : "figure";
      return [`${link.id} ${half}`, { at, text: percent(usage), width: figureWidth, className }];
    });
    return placement.label ? [...tags, [`${link.id} label`, placement.label]] : tags;
  }
}
