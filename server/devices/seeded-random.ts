/** Random numbers that repeat for a seed, and differ each time without one. Marsaglia's xorshift128. */
export class SeededRandom {
  #state: [number, number, number, number];

  constructor(seed: number | null) {
    const chosen = seed ?? Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
    // The constants keep the state from being all zeros, and the first rounds spread a small seed through it.
    this.#state = [chosen | 0, (chosen / 2 ** 32) | 0, 0x9e3779b9, 0x6a09e667];
    for (let round = 0; round < 32; round++) this.next();
  }

  copy(): SeededRandom {
    const twin = new SeededRandom(0);
    twin.#state = this.#state;
    return twin;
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
