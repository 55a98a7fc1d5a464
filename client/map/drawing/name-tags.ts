import type { ElementRecord, Id } from "../../../shared/model/records.ts";
import { markRadius } from "../space/detail.ts";
import { boxAround, encloses, type MapPoint, mapPoint, overlap } from "../space/geometry.ts";
import { LabelSpace } from "../space/label-space.ts";
import type { Scene } from "../space/scene.ts";
import { lettering } from "./lettering.ts";
import type { Paper } from "./paper.ts";
import { Pool } from "./pool.ts";
import { Tag, type TagContent, tagHeight } from "./tag.ts";
import type { Layer, View } from "./view.ts";

/** With more elements in view than this, names would be a fog. */
const mostCandidates = 400;
const nameRoom = 130;
/** Tags are set a little smaller than captions, which `lettering` measures. */
const shrinkage = 11 / 12;

/** Below, above, right, left. */
const sides = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
] as const;

function placeName(
  element: ElementRecord,
  at: MapPoint,
  { scale, visible }: View,
  space: LabelSpace,
): TagContent | undefined {
  const { text, width: fullWidth } = lettering(element.name, nameRoom);
  const width = Math.ceil(fullWidth * shrinkage) + 4;
  const [halfWidth, halfHeight] = [width / 2 / scale, tagHeight / 2 / scale];
  const gap = markRadius(scale) + 2.5 / scale;
  const free = sides
    .map(([across, down]) => mapPoint(at.x + across * (gap + halfWidth), at.y + down * (gap + halfHeight)))
    .find((side) => {
      const box = boxAround(side, halfWidth + 1 / scale, halfHeight + 1 / scale);
      const isCutOff = overlap(visible, box) && !encloses(visible, box);
      return !isCutOff && space.claim(box);
    });
  return free && { at: free, text, width, className: `place-name ${element.state}` };
}

/** From afar, names as an atlas gives them: at one size, the weightiest first, and only where they fit. */
export class NameTags implements Layer {
  readonly #scene: Scene;
  readonly #pool: Pool<Id, Tag>;

  constructor(paper: Paper, parent: Element, scene: Scene) {
    this.#scene = scene;
    this.#pool = new Pool(parent, () => new Tag(paper, parent));
  }

  arrange(view: View): void {
    const { area, scale, origin } = view;
    const places = this.#scene.placesIn(area);
    const tags = this.#place(places.length <= mostCandidates ? places : [], view);
    this.#pool.keepOnly(tags);
    for (const [id, content] of tags) this.#pool.lend(id).show(content, origin, 1 / scale);
  }

  hide(): void {
    this.#pool.takeAllBack();
  }

  #place(places: [Id, MapPoint][], view: View): Map<Id, TagContent> {
    const { records } = this.#scene;
    const space = new LabelSpace(places.map(([, at]) => boxAround(at, markRadius(view.scale))));
    const candidates = places.flatMap(([id, at]) => {
      const element = records.get("element", id);
      return element
        ? { element, at, weight: element.state === "off" ? 1e6 : records.linksOf(id).length }
        : [];
    });
    candidates.sort((a, b) => b.weight - a.weight || a.element.id - b.element.id);
    const tags = new Map<Id, TagContent>();
    for (const { element, at } of candidates) {
      const tag = placeName(element, at, view, space);
      if (tag) tags.set(element.id, tag);
    }
    return tags;
  }
}
