import { createHash, randomInt } from "node:crypto";

/** Random numbers that repeat for a seed, and differ each time without one. Marsaglia's xorshift128. */
export class SeededRandom {
  #state: [number, number, number, number];

  constructor(seed: number | null) {
    const bytes = createHash("sha256")
      .update(String(seed ?? randomInt(2 ** 47)))
      .digest();
    this.#state = [bytes.readInt32LE(0), bytes.readInt32LE(4), bytes.readInt32LE(8), bytes.readInt32LE(12)];
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const [oldest, second, third, newest] = this.#state;
    const mixed = oldest ^ (oldest << 11);
    const word = newest ^ (newest >>> 19) ^ mixed ^ (mixed >>> 8);
    this.#state = [second, third, newest, word];
    return (word >>> 0) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + this.next() * (high - low);
  }

  /** A whole number from 0 up to, but not including, the bound. */
  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  /** Removes one item by chance. The order of the others changes. */
  draw<Item>(items: Item[]): Item | undefined {
    const index = this.below(items.length);
    const drawn = items[index];
    const last = items.pop();
    if (index < items.length) items[index] = last as Item;
    return drawn;
  }
}
