import { Character } from "./character.ts";
import { SmalltalkObject } from "./values.ts";

/**
 * The characters inside a WriteStream on a string, indexed from 0. Appending joins JavaScript strings. Only
 * when the stream looks back are they moved to an array, each of them once, so any mix of uses is linear.
 */
export class TextStorage extends SmalltalkObject {
  readonly #settled: Character[] = [];
  /** A time-out can leave more than this in `#settled`; the rest is still in `#tail`. */
  #settledCount = 0;
  #tail = "";
  #size = 0;

  get size(): number {
    return this.#size;
  }

  append(text: string, size: number): void {
    this.#tail += text;
    this.#size += size;
  }

  at(index: number): Character | undefined {
    return this.#characters()[index];
  }

  put(index: number, character: Character): void {
    this.#characters()[index] = character;
  }

  slice(start: number, end: number): string {
    if (start === this.#settledCount && end === this.#size) return this.#tail;
    return Character.join(this.#characters().slice(start, end));
  }

  #characters(): Character[] {
    let count = this.#settledCount;
    for (const each of this.#tail) this.#settled[count++] = Character.firstOf(each);
    this.#settledCount = count;
    this.#tail = "";
    return this.#settled;
  }
}
