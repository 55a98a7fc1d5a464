import { Character } from "./character.ts";
import { SmalltalkObject } from "./values.ts";

const surrogatePairs = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;

export function codePointCount(text: string): number {
  return text.length - (text.match(surrogatePairs)?.length ?? 0);
}

/**
 * A String: mutable, and indexed by code point from 0. It is a JavaScript string until it is changed in
 * place or indexed past an emoji, and then an array of characters, so both kinds of use take constant time.
 */
export class MutableString extends SmalltalkObject {
  #text: string | undefined;
  #characters: Character[] | undefined;
  #size: number | undefined;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  get text(): string {
    this.#text ??= this.#expanded().reduce((text, character) => text + character.text, "");
    return this.#text;
  }

  get size(): number {
    this.#size ??= codePointCount(this.text);
    return this.#size;
  }

  at(index: number): Character | undefined {
    const text = this.#plainText();
    return text === undefined ? this.#expanded()[index] : Character.of(text.charCodeAt(index));
  }

  put(index: number, character: Character): void {
    this.#expanded()[index] = character;
    this.#text = undefined;
  }

  slice(start: number, end: number): string {
    const plain = this.#plainText();
    if (plain !== undefined) return plain.slice(start, end);
    const characters = this.#expanded().slice(start, end);
    return characters.map(({ text }) => text).join("");
  }

  /** Grows in place, which only streams do. */
  append(text: string, size: number): void {
    const grownSize = this.size + size;
    this.#text = this.text + text;
    this.#characters = undefined;
    this.#size = grownSize;
  }

  /** The text, if its UTF-16 offsets are also its indices. */
  #plainText(): string | undefined {
    return this.#text?.length === this.size ? this.#text : undefined;
  }

  #expanded(): Character[] {
    this.#characters ??= Array.from(this.#text ?? "", Character.firstOf);
    return this.#characters;
  }
}
