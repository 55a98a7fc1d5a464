import type { Reference } from "../../../shared/protocol/tool-messages.ts";
import { Refusal } from "../../../shared/refusal.ts";
import type { Value } from "./values.ts";

/** Objects are held in groups, such as one page of an inspector, and a group expires as a whole. */
interface Group {
  readonly values: Value[];
  readonly usedAt: number;
}

export type Refer = (value: Value) => Reference;

export const kept = { groups: 256, offers: 4, idleMs: 60 * 60 * 1000 } as const;

/** The objects that tools can name. A reference is never given out twice, by this runner or another. */
export class References {
  #era = newEra();
  #groupsMade = 0;
  /** Both are in order of last use. */
  readonly #groups = new Map<string, Group>();
  readonly #offers = new Map<string, Group>();

  /** For objects that a tool asked for. */
  newGroup(): Refer {
    return this.#begin(this.#groups);
  }

  /** For objects that nobody may want, such as a failure's. Until one is used, it crowds out only its like. */
  newOffer(): Refer {
    return this.#begin(this.#offers);
  }

  /** @throws Refusal */
  resolve(reference: Reference): Value {
    const [, key = "", index] = /^(.+)\.(\d+)$/.exec(reference) ?? [];
    const values = (this.#groups.get(key) ?? this.#offers.get(key))?.values;
    const value = values?.[Number(index)];
    if (!values || value === undefined) {
      const reason = key.startsWith(this.#era)
        ? "it was not used for a while"
        : "the Smalltalk has restarted";
      throw new Refusal(
        "ReferenceExpired",
        `This object is no longer held, because ${reason}. Inspect it again.`,
      );
    }
    this.#offers.delete(key);
    this.#keep(this.#groups, key, values);
    return value;
  }

  dropExpired(): void {
    dropOldest(this.#groups, kept.groups);
    dropOldest(this.#offers, kept.offers);
  }

  clear(): void {
    this.#era = newEra();
    this.#groups.clear();
    this.#offers.clear();
  }

  #begin(shelf: Map<string, Group>): Refer {
    const key = `${this.#era}${++this.#groupsMade}`;
    const values: Value[] = [];
    return (value) => {
      if (values.length === 0) this.#keep(shelf, key, values);
      return `${key}.${values.push(value) - 1}`;
    };
  }

  #keep(shelf: Map<string, Group>, key: string, values: Value[]): void {
    shelf.delete(key);
    shelf.set(key, { values, usedAt: Date.now() });
    this.dropExpired();
  }
}

function newEra(): string {
  return `${Math.random().toString(36).slice(2)}-`;
}

function dropOldest(shelf: Map<string, Group>, most: number): void {
  for (const [key, { usedAt }] of shelf) {
    if (shelf.size <= most && Date.now() - usedAt < kept.idleMs) return;
    shelf.delete(key);
  }
}

export const references = new References();

/** What the running script last sent `inspect` to. */
export const inspected: { value: Value | undefined } = { value: undefined };
