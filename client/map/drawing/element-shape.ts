import { defaultType } from "../../../shared/model/element-types.ts";
import { elementRoom, iconSize } from "../../../shared/model/geometry.ts";
import type { ElementRecord } from "../../../shared/model/records.ts";
import { type Condition, conditionOf, percent } from "../../state/readings.ts";
import { icons } from "../icon-source.ts";
import { type Box, boxAround, type MapPoint, mapPoint } from "../space/geometry.ts";
import { type Lettering, lettering } from "./lettering.ts";
import { type Label, type Paper, write } from "./paper.ts";
import { coordinates, plateData, type View } from "./view.ts";

const line = { name: 41, usage: 55, height: 15 } as const;
const halo = plateData("0 0", iconSize + 10, iconSize + 10, 15);
const warningSign = "M21 -32l10 17.5h-20z";
const exclamation = "M21 -25.5v4.5m0 3.2v.1";

const captions: Record<Condition, { readonly word: string; readonly width: number }> = {
  normal: { word: "", width: 30 },
  high: { word: "High · ", width: 72 },
  off: { word: "Off · ", width: 60 },
};

/** `room` is how wide the name may be: more than an element's own room where no neighbour is near. */
export interface Caption {
  readonly room: number;
}

export const narrowCaption: Caption = { room: elementRoom.width - 6 };
export const wideCaption: Caption = { room: 2 * elementRoom.width - 40 };

function nameOf({ name }: ElementRecord, { room }: Caption): Lettering {
  return lettering(name, room);
}

/** What an element covers: its icon, its name and its usage. */
export function footprintOf(element: ElementRecord, place: MapPoint, caption: Caption): Box[] {
  const below = (drop: number): MapPoint => mapPoint(place.x, place.y + drop);
  return [
    boxAround(place, iconSize / 2 + 2),
    boxAround(below(line.name), nameOf(element, caption).width / 2 + 2, line.height / 2),
    boxAround(below(line.usage), captions.off.width / 2, line.height / 2),
  ];
}

/** One element, seen from near: its icon, a sign if it is abnormal, and its name and usage if they can be read. */
export class ElementShape {
  readonly node: SVGGElement;
  caption: Caption | undefined;
  readonly #icon: SVGElement;
  readonly #plate: SVGElement;
  readonly #name: Label;
  readonly #usage: Label;

  constructor(paper: Paper, parent: Element) {
    this.node = paper.group(parent, "element");
    paper.path(this.node, "halo", halo);
    const caption = paper.group(this.node, "caption");
    this.#plate = paper.path(caption, "plate");
    this.#name = paper.label(caption, "name", line.name);
    this.#usage = paper.label(caption, "usage", line.usage);
    this.#icon = paper.icon(this.node, defaultType.imageOn);
    const warning = paper.group(this.node, "warning");
    paper.path(warning, "sign", warningSign);
    paper.path(warning, "exclamation", exclamation);
  }

  show(element: ElementRecord, place: MapPoint, { origin }: View): void {
    const condition = conditionOf(element);
    write(this.node, "data-name", element.name);
    write(this.node, "class", `element ${condition}${this.caption ? " captioned" : ""}`);
    write(this.node, "transform", `translate(${coordinates(place, origin)})`);
    write(this.#icon, "href", icons.of(element));
    if (!this.caption) return;
    const name = nameOf(element, this.caption);
    const { word, width } = captions[condition];
    this.#name.text = name.text;
    this.#usage.text = word + percent(element.usage);
    const plates =
      plateData(`0 ${line.name}`, name.width + 8, line.height + 1, 4) +
      plateData(`0 ${line.usage}`, width, line.height, 4);
    write(this.#plate, "d", plates);
  }
}
