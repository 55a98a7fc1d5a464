import type { PlainData } from "../../../shared/protocol/tool-messages.ts";
import type { Refusal } from "../../../shared/refusal.ts";
import { excerpt } from "../file-refusal.ts";
import type { Refuse, SourceText } from "../source-text.ts";

const whiteSpace = /[ \t\n\r\f]*/y;
const word = /[A-Za-z]\w*/y;
const simpleSymbol = /[\p{L}\d_./-]+/uy;
const number = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const plainRuns: Readonly<Record<string, RegExp>> = { "'": /[^'\\]*/y, '"': /[^"\\]*/y };
const escapeSequence = /\\(?:[bfnrt'"/\\]|u[\da-fA-F]{4})/y;
const constants = new Map<string, PlainData>(
  Object.entries({ true: true, false: false, nil: null, null: null }),
);
/** Smalltalk writes these before the brackets of a collection that it has read and changed. */
const collectionClasses = ["Array", "OrderedCollection", "Dictionary", "OrderedDictionary"];
const mostNesting = 32;

/** Reads STON that is plain data, and so JSON too. It makes no other objects, and needs no Smalltalk. */
export class DataReader {
  /** Where each map begins, for messages about what it holds. */
  readonly offsets = new Map<PlainData, number>();
  readonly #source: SourceText;
  readonly #refuse: Refuse;

  constructor(source: SourceText, refuse: Refuse) {
    this.#source = source;
    this.#refuse = refuse;
  }

  read(): PlainData {
    const data = this.#value(0);
    if (this.#peek() !== "") throw this.#expected("the end of the file");
    return data;
  }

  #value(depth: number): PlainData {
    const next = this.#peek();
    if (depth > mostNesting) throw this.#refusal(`Data can nest at most ${mostNesting} deep.`);
    if (next === "{") return this.#map(depth + 1);
    if (next === "[") return this.#items("]", () => this.#value(depth + 1));
    return this.#name() ?? this.#number() ?? this.#word(depth);
  }

  #map(depth: number): PlainData {
    const start = this.#source.index;
    const keys = new Set<string>();
    const entries = this.#items("}", () => {
      const key = this.#name();
      if (key === undefined) throw this.#expected("a name in quotes");
      if (keys.has(key)) throw this.#refusal(`${excerpt(key)} is given twice.`);
      keys.add(key);
      if (!this.#skip(":")) throw this.#expected("a colon");
      return [key, this.#value(depth)] as const;
    });
    const map = Object.fromEntries(entries);
    this.offsets.set(map, start);
    return map;
  }

  #items<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    this.#source.index++;
    if (this.#skip(closer)) return items;
    do items.push(item());
    while (this.#skip(","));
    if (!this.#skip(closer)) throw this.#expected(`a comma or ${closer}`);
    return items;
  }

  /** A string or a symbol. */
  #name(): string | undefined {
    if (!this.#skip("#")) return this.#string();
    const symbol = this.#source.take(simpleSymbol) ?? this.#string();
    if (symbol === undefined) throw this.#expected("a name after #");
    return symbol;
  }

  #string(): string | undefined {
    const start = this.#source.index;
    const quote = this.#source.next;
    const plainRun = plainRuns[quote];
    if (!plainRun) return undefined;
    this.#source.index++;
    let contents = this.#source.take(plainRun) ?? "";
    while (this.#source.next === "\\") contents += this.#escape() + this.#source.take(plainRun);
    if (this.#source.text[this.#source.index++] === quote) return contents;
    throw this.#refusal(`This string never ends. Close it with ${quote}.`, start);
  }

  #escape(): string {
    const found = this.#source.take(escapeSequence);
    if (!found) throw this.#refusal("This backslash begins no escape. Write \\\\ for a backslash.");
    return found === "\\'" ? "'" : JSON.parse(`"${found}"`);
  }

  #number(): number | undefined {
    const digits = this.#source.take(number);
    if (digits === undefined) return undefined;
    if (Number.isFinite(Number(digits))) return Number(digits);
    throw this.#refusal("This number is too large.", this.#source.index - digits.length);
  }

  #word(depth: number): PlainData {
    const start = this.#source.index;
    const found = this.#source.take(word) ?? "";
    const constant = constants.get(found);
    if (constant !== undefined) return constant;
    if (collectionClasses.includes(found) && /[[{]/.test(this.#peek())) return this.#value(depth);
    this.#source.index = start;
    throw this.#expected("text in quotes, a number, true, false, a list or a map");
  }

  #peek(): string {
    this.#source.take(whiteSpace);
    return this.#source.next;
  }

  #skip(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#source.index++;
    return true;
  }

  #refusal(cause: string, offset = this.#source.index): Refusal {
    return this.#refuse(cause, this.#source.place(offset));
  }

  #expected(what: string): Refusal {
    const [rest = ""] = this.#source.text.slice(this.#source.index, this.#source.index + 20).split(/[\r\n]/);
    return this.#refusal(`Expected ${what}, but ${rest ? `found ${excerpt(rest)}` : "the file ends"}.`);
  }
}
