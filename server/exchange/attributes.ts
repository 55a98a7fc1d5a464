import type { PropertyValue } from "../../shared/model/records.ts";

export interface Attribute {
  readonly name: string;
  /** As the file spells it, which keeps `007` a name whatever type the file claims for it. */
  readonly text: string;
  readonly value: PropertyValue;
}

/** The data of one node or edge. What has a meaning on the map is taken out; the rest become properties. */
export class Attributes {
  /** Each with its name in lower case, without spaces and separators. */
  readonly #entries: Map<Attribute, string>;

  /** Blank values count as missing. */
  constructor(attributes: Iterable<Attribute>) {
    this.#entries = new Map();
    for (const attribute of attributes) {
      if (attribute.text.trim() === "") continue;
      this.#entries.set(attribute, attribute.name.toLowerCase().replace(/[\s_-]/g, ""));
    }
  }

  /** The attribute with the earliest of these names. */
  find(...names: string[]): Attribute | undefined {
    for (const name of names) {
      for (const [attribute, plainName] of this.#entries) if (plainName === name) return attribute;
    }
    return undefined;
  }

  take(...names: string[]): Attribute | undefined {
    const attribute = this.find(...names);
    if (attribute) this.#entries.delete(attribute);
    return attribute;
  }

  rest(): Attribute[] {
    return [...this.#entries.keys()];
  }
}

/** Stricter than `Number`, which reads blanks as 0 and takes `0x10` and `Infinity`. */
export function decimal(text: string): number | undefined {
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}
