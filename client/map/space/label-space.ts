import RBush from "rbush";
import type { Box } from "./geometry.ts";

/** Hands out room for labels, first come first served, so that none covers another. */
export class LabelSpace {
  readonly #taken = new RBush<Box>();

  constructor(obstacles: readonly Box[]) {
    this.#taken.load(obstacles);
  }

  /** Takes all of the boxes, or none if one is not free. */
  claim(...boxes: Box[]): boolean {
    if (boxes.some((box) => this.#taken.collides(box))) return false;
    for (const box of boxes) this.#taken.insert(box);
    return true;
  }
}
