import { elementRoom } from "../../../shared/model/geometry.ts";
import type { ElementRecord, Id } from "../../../shared/model/records.ts";
import { type Detail, textMagnification } from "../space/detail.ts";
import { type Box, boxAround, grown, type MapPoint } from "../space/geometry.ts";
import { nameRoom, roomForName } from "../space/name-room.ts";
import type { Scene } from "../space/scene.ts";
import { type Caption, ElementShape, footprintOf, usageWidth } from "./element-shape.ts";
import { lettering } from "./lettering.ts";
import type { Paper } from "./paper.ts";
import { Pool } from "./pool.ts";
import type { Layer, View } from "./view.ts";

/** More than this near one element is a heap, with no room worth looking for. */
const mostNeighbours = 30;

/** The elements in view, each with a shape of its own. */
export class ElementShapes implements Layer {
  readonly #scene: Scene;
  readonly #pool: Pool<Id, ElementShape>;
  #view: View | undefined;
  #footprints: Box[] = [];

  constructor(paper: Paper, parent: Element, scene: Scene) {
    this.#scene = scene;
    this.#pool = new Pool(parent, () => new ElementShape(paper, parent));
  }

  /** What the captioned elements cover, for other labels to keep clear of. */
  get footprints(): readonly Box[] {
    return this.#footprints;
  }

  arrange(view: View, { text }: Detail): void {
    const places = new Map(this.#scene.placesIn(grown(view.area, elementRoom.width)));
    this.#view = view;
    this.#footprints = [];
    this.#pool.keepOnly(places);
    for (const [id, place] of places) {
      const element = this.#scene.records.get("element", id);
      if (!element) continue;
      const shape = this.#pool.lend(id);
      shape.caption = text ? this.#captionOf(element, place, textMagnification(view.scale)) : undefined;
      shape.show(element, this.#scene.records, place, view);
      if (shape.caption) this.#footprints.push(...footprintOf(place, shape.caption));
    }
  }

  refresh(ids: ReadonlySet<Id>): void {
    for (const id of ids) {
      const [element, place] = [this.#scene.records.get("element", id), this.#scene.places.get(id)];
      if (element && place && this.#view)
        this.#pool.lentTo(id)?.show(element, this.#scene.records, place, this.#view);
    }
  }

  hide(): void {
    this.#pool.takeAllBack();
    this.#footprints = [];
  }

  #captionOf({ id, name }: ElementRecord, place: MapPoint, magnification: number): Caption {
    const within = (room: number): Caption => ({
      name: lettering(name, room / magnification),
      magnification,
    });
    const narrow = within(nameRoom.least);
    if (narrow.name.text === name) return narrow;
    const near = this.#scene.placesIn(boxAround(place, nameRoom.most, elementRoom.height));
    if (near.length > mostNeighbours) return narrow;
    const neighbours = near.flatMap(([other, at]) => {
      const element = other !== id && this.#scene.records.get("element", other);
      if (!element) return [];
      return {
        at,
        width: Math.max(usageWidth, lettering(element.name, nameRoom.most).width) * magnification,
      };
    });
    return within(roomForName(place, neighbours, magnification));
  }
}
