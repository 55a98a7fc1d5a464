import { Character } from "./character.ts";
import { SmalltalkObject } from "./values.ts";

const highSurrogate = /[\uD800-\uDBFF]/;
/** Up to this many code units, a loop is quicker than a call to the regular expression engine. */
const shortText = 16;

export function codePointCount(text: string): number {
  if (text.length > shortText && !highSurrogate.test(text)) return text.length;
  let count = text.length;
  for (let offset = 1; offset < text.length; offset++) {
    const isLowSurrogate = (text.charCodeAt(offset) & 0xfc00) === 0xdc00;
    if (isLowSurrogate && (text.charCodeAt(offset - 1) & 0xfc00) === 0xd800) count--;
  }
  return count;
}

/** As `indexOf`, which can take the product of the two lengths in one call that no time limit stops. */
export function offsetOf(text: string, part: string, start: number): number {
  const head = part.slice(0, shortText);
  let offset = text.indexOf(head, start);
  while (offset >= 0 && !text.startsWith(part, offset)) offset = text.indexOf(head, offset + 1);
  return offset;
}

/**
 * A String: mutable, and indexed by code point from 0. It is a JavaScript string until it is changed in
 * place or indexed past an emoji, and then an array of characters, so both kinds of use take constant time.
 */
export class MutableString extends SmalltalkObject {
  #text: string | undefined;
  #characters: Character[] | undefined;
  #size: number | undefined;

  /** @param size the number of code points, if the caller knows it */
  constructor(text: string, size?: number) {
    super();
    this.#text = text;
    this.#size = size;
  }

  get text(): string {
    this.#text ??= Character.join(this.#expanded());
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
    return this.#plainText()?.slice(start, end) ?? Character.join(this.#expanded().slice(start, end));
  }

  /** The first index from `start` at which a text occurs, or -1. */
  indexOf(part: string, start: number): number {
    const plain = this.#plainText();
    if (plain !== undefined) return offsetOf(plain, part, start);
    const [characters, wanted] = [this.#expanded(), Character.allOf(part)];
    for (let index = start; index + wanted.length <= characters.length; index++) {
      if (wanted.every((each, ahead) => each === characters[index + ahead])) return index;
    }
    return -1;
  }

  /** Passes on the longer one's size, so that a loop which grows a string and asks its size stays linear. */
  concat(other: MutableString): MutableString {
    const longer = this.text.length >= other.text.length ? this : other;
    const size = longer.#size === undefined ? undefined : this.size + other.size;
    return new MutableString(this.text + other.text, size);
  }

  /** The text, if its UTF-16 offsets are also its indices. */
  #plainText(): string | undefined {
    return this.#text?.length === this.size ? this.#text : undefined;
  }

  #expanded(): Character[] {
    this.#characters ??= Character.allOf(this.#text ?? "");
    return this.#characters;
  }
}
