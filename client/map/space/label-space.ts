import RBush from "rbush";
import type { Box } from "./geometry.ts";

/** Hands out room for labels, first come first served, so that none covers another. */
export class LabelSpace {
  readonly #taken = new RBush<Box>();

  constructor(obstacles: readonly Box[]) {
    this.#taken.load(obstacles);
  }

  /** How many of the taken boxes this one would touch. */
  countIn(box: Box): number {
    return this.#taken.search(box).length;
  }

  /** Takes the box, if it is free. */
  claim(box: Box): boolean {
    if (this.#taken.collides(box)) return false;
    this.#taken.insert(box);
    return true;
  }
}
