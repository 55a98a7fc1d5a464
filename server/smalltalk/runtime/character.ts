import { SmalltalkObject } from "./values.ts";

const interned = new Map<number, Character>();

/** One Unicode code point. Equal characters are identical. */
export class Character extends SmalltalkObject {
  readonly text: string;

  private constructor(readonly codePoint: number) {
    super();
    this.text = String.fromCodePoint(codePoint);
  }

  static readonly #latin = Array.from({ length: 256 }, (_, codePoint) => new Character(codePoint));

  static of(codePoint: number): Character {
    const known = codePoint < 256 ? Character.#latin[codePoint] : interned.get(codePoint);
    if (known) return known;
    const character = new Character(codePoint);
    interned.set(codePoint, character);
    return character;
  }

  static firstOf(text: string): Character {
    return Character.of(text.codePointAt(0) ?? 0);
  }

  static allOf(text: string): Character[] {
    const characters: Character[] = [];
    for (const each of text) characters.push(Character.firstOf(each));
    return characters;
  }

  static join(characters: readonly Character[]): string {
    return characters.map(({ text }) => text).join("");
  }
}
