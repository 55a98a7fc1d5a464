import { type Entry, HashedStorage } from "../runtime/hashed-storage.ts";
import { SmalltalkObject, type Value } from "../runtime/values.ts";

/**
 * A table that was read from an image. A key's `hash` may be a user's method, which may fail, loop, or need
 * objects that are not read yet. So keys are hashed by the first script that looks such a key up.
 */
export class RestoredStorage extends HashedStorage {
  readonly #unhashed: Entry[] = [];

  /** Adds an entry at the end, and sends no message. */
  restore(key: Value, value: Value): void {
    const entry = { key, value };
    const token = this.equivalence.tokenOf(key);
    if (token === undefined) this.#unhashed.push(entry);
    // Strings that were changed in place may have become equal. Both entries stay, as they did before.
    this.entries.set(this.entries.has(token ?? key) ? new SmalltalkObject() : (token ?? key), entry);
  }

  override find(key: Value): Entry | undefined {
    this.#prepareFor(key);
    return super.find(key);
  }

  override put(key: Value, value: Value): void {
    this.#prepareFor(key);
    super.put(key, value);
  }

  #prepareFor(wanted: Value): void {
    if (this.#unhashed.length === 0 || this.equivalence.tokenOf(wanted) !== undefined) return;
    // An entry leaves the list last, so that the next look-up finishes what an error or a time-out cut short.
    for (let entry = this.#unhashed.at(-1); entry; entry = this.#unhashed.at(-1)) {
      // Putting a key that is there already files it under its hash, and keeps its place.
      if (this.entries.has(entry.key)) super.put(entry.key, (super.find(entry.key) ?? entry).value);
      this.#unhashed.pop();
    }
  }
}
