import type { PropertyValue } from "../../shared/model/records.ts";

export interface Attribute {
  readonly name: string;
  /** As the file spells it, which keeps `007` a name whatever type the file claims for it. */
  readonly text: string;
  readonly value: PropertyValue;
}

/** The data of one node or edge. What has a meaning on the map is taken out; the rest become properties. */
export class Attributes {
  /** Each with its plain name. */
  readonly #entries: Map<Attribute, string>;

  /** Blank values count as missing. */
  constructor(attributes: Iterable<Attribute>) {
    this.#entries = new Map();
    for (const attribute of attributes) {
      if (attribute.text.trim() === "") continue;
      this.#entries.set(attribute, plainName(attribute.name));
    }
  }

  /** The attribute with the earliest of these names. */
  find(...names: string[]): Attribute | undefined {
    for (const name of names) {
      for (const [attribute, plain] of this.#entries) if (plain === name) return attribute;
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

/** In lower case, without spaces and separators. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

export function textAttribute(name: string, text: string): Attribute {
  return { name, text, value: text.trim() };
}

/** For text without a type: a number or a boolean only if nothing is lost, so `007` and `1.10` stay text. */
export function guessedValue(text: string): PropertyValue {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

export function percentage(attribute: Attribute | undefined): number | undefined {
  const number = attribute && decimal(attribute.text);
  return number !== undefined && number >= 0 && number <= 100 ? number : undefined;
}
