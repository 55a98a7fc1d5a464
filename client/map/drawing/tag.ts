import type { MapPoint } from "../space/geometry.ts";
import { type Label, type Paper, write } from "./paper.ts";
import { coordinates, plateData } from "./view.ts";

export const tagHeight = 14;

export interface TagContent {
  readonly at: MapPoint;
  readonly text: string;
  readonly width: number;
  readonly className: string;
}

/** A few words on a plate that hides the lines beneath. */
export class Tag {
  readonly node: SVGGElement;
  readonly #plate: SVGElement;
  readonly #label: Label;

  constructor(paper: Paper, parent: Element) {
    this.node = paper.group(parent, "tag");
    this.#plate = paper.path(this.node, "plate");
    this.#label = paper.label(this.node, "");
  }

  show({ at, text, width, className }: TagContent, origin: MapPoint, magnification: number): void {
    write(this.node, "class", `tag ${className}`);
    write(this.node, "transform", `translate(${coordinates(at, origin)}) scale(${magnification})`);
    write(this.#plate, "d", plateData("0 0", width, tagHeight, 5));
    this.#label.text = text;
  }
}
