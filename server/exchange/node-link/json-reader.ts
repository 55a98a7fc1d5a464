import type { Refusal } from "../../../shared/refusal.ts";
import { excerpt, type Place } from "../file-refusal.ts";
import { deepestNesting, type Refuse, SourceText } from "../source-text.ts";

export interface Scalar {
  /** A number as it is spelt, so that an id too long for a float stays itself. Null is empty. */
  readonly text: string;
  readonly isString: boolean;
}

const word = /-?(\d+(\.\d+)?([eE][+-]?\d+)?|Infinity)|true|false|null|NaN/y;

/**
 * Walks JSON one value at a time. Unlike `JSON.parse` it knows the line of each, holds none that is
 * not wanted, and takes the `NaN` and `Infinity` that Python writes.
 */
export class JsonReader {
  readonly #source: SourceText;
  readonly #refuse: Refuse;
  #depth = 0;

  constructor(text: string, refuse: Refuse) {
    this.#source = new SourceText(text);
    this.#refuse = refuse;
  }

  /** The first character of what comes next. */
  peek(): string {
    if (this.#source.next <= " ") this.#source.take(/\s*/y);
    return this.#source.next;
  }

  place(): Place {
    this.peek();
    return this.#source.place();
  }

  /** `read` must read or skip the member's value. */
  object(read: (key: string) => void): void {
    this.#sequence("{", "}", () => {
      if (this.peek() !== '"') throw this.#expected("a name in double quotes");
      const key = this.#string();
      if (!this.#takes(":")) throw this.#expected("a colon");
      read(key);
    });
  }

  array(read: () => void): void {
    this.#sequence("[", "]", read);
  }

  /** Undefined for an object or an array, which is skipped. */
  scalar(): Scalar | undefined {
    const next = this.peek();
    if (next === '"') return { text: this.#string(), isString: true };
    if (next === "{") this.object(() => this.scalar());
    else if (next === "[") this.array(() => this.scalar());
    else {
      const text = this.#source.take(word);
      if (text === undefined) throw this.#expected("a value");
      return { text: text === "null" || text === "NaN" ? "" : text, isString: false };
    }
    return undefined;
  }

  end(): void {
    if (this.peek() !== "") throw this.#expected("the end of the file");
  }

  #sequence(opening: string, closing: string, read: () => void): void {
    if (this.#depth++ === deepestNesting) {
      throw this.#refuse(`Values are nested more than ${deepestNesting} deep.`, this.place());
    }
    if (!this.#takes(opening)) throw this.#expected(`a ${opening}`);
    while (!this.#takes(closing)) {
      read();
      if (!this.#takes(",") && this.peek() !== closing) throw this.#expected(`a comma or a ${closing}`);
    }
    this.#depth--;
  }

  #takes(character: string): boolean {
    const isThere = this.peek() === character;
    if (isThere) this.#source.index++;
    return isThere;
  }

  #string(): string {
    const source = this.#source;
    const start = source.index++;
    do source.take(/[^"\\\r\n]*/y);
    while (source.take(/\\./y));
    if (!source.take(/"/y)) throw this.#refuse("This quote is not closed on its line.", source.place(start));
    try {
      return JSON.parse(source.text.slice(start, source.index));
    } catch {
      const cause = "This text holds a tab or a \\ that JSON does not allow. Write them as \\t and \\\\.";
      throw this.#refuse(cause, source.place(start));
    }
  }

  #expected(what: string): Refusal {
    const place = this.place();
    const found = this.#source.take(/\S{1,20}/y);
    const cause = found
      ? `The file is not well-formed JSON: ${what} should stand here, not ${excerpt(found)}.`
      : `The file is cut off: ${what} should follow.`;
    return this.#refuse(cause, place);
  }
}
