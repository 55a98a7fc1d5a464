import { nil, SmalltalkObject, type Value } from "./values.ts";

/** What an OrderedCollection keeps its elements in. Both ends grow and shrink in constant time on average. */
export class OrderedStorage extends SmalltalkObject {
  #slots: Value[];
  /** How many slots at the front are unused. */
  #gap = 0;

  constructor(elements: Value[]) {
    super();
    this.#slots = elements;
  }

  get size(): number {
    return this.#slots.length - this.#gap;
  }

  at(index: number): Value | undefined {
    return this.#slots[this.#gap + index];
  }

  put(index: number, element: Value): void {
    this.#slots[this.#gap + index] = element;
  }

  toArray(): Value[] {
    return this.#slots.slice(this.#gap);
  }

  addLast(element: Value): void {
    this.#slots.push(element);
  }

  insert(index: number, element: Value): void {
    if (index > 0) {
      this.#slots.splice(this.#gap + index, 0, element);
      return;
    }
    if (this.#gap === 0) this.#resizeGap(Math.max(4, this.size >> 1));
    this.#slots[--this.#gap] = element;
  }

  remove(index: number): Value | undefined {
    if (index === this.size - 1) return this.#slots.pop();
    if (index > 0) return this.#slots.splice(this.#gap + index, 1)[0];
    const first = this.#slots[this.#gap];
    this.#slots[this.#gap++] = nil;
    if (this.#gap > 16 + 2 * this.size) this.#resizeGap(0);
    return first;
  }

  #resizeGap(gap: number): void {
    this.#slots = new Array<Value>(gap).fill(nil).concat(this.toArray());
    this.#gap = gap;
  }
}
