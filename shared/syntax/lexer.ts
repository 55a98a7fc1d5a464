import { readNumber } from "./number-reader.ts";
import { binaryCharacterPattern, identifierPattern } from "./selectors.ts";
import { SourceError } from "./source-error.ts";
import type { Literal, Span } from "./tree.ts";

type PlainKind = "identifier" | "keyword" | "binary" | "punctuation" | "comment" | "end";

export type Token = Span & { readonly text: string } & (
    | { readonly kind: PlainKind }
    | { readonly kind: "literal"; readonly literal: Literal }
  );

const sticky = (pattern: string): RegExp => new RegExp(pattern, "uy");

const whitespace = /\s*/y;
const bareSymbol = sticky(`#+(${identifierPattern}(?::[\\p{L}\\p{M}\\d_:]*)?|${binaryCharacterPattern}+)`);
const character = /\$(.)/suy;

/** Tried in order. A colon before `=` belongs to an assignment, and a minus before a digit to a number. */
const plainTokens: readonly (readonly [PlainKind, RegExp])[] = [
  ["keyword", sticky(`${identifierPattern}:(?!=)`)],
  ["identifier", sticky(identifierPattern)],
  ["punctuation", /:=|#[([]|[()[\]{}.;:^]/y],
  ["binary", sticky(`${binaryCharacterPattern}(?:(?!-\\d)${binaryCharacterPattern})*`)],
];

const incompleteLiterals: Readonly<Record<string, string>> = {
  "#": "A # must be followed by a name, a quoted text, ( or [.",
  $: "A $ must be followed by a character.",
};

/** Cuts source text into tokens, comments included. */
export class Lexer {
  #offset = 0;

  constructor(readonly source: string) {}

  next(): Token {
    this.#match(whitespace);
    const start = this.#offset;
    const first = this.source.charAt(start);
    if (first === "") return this.#token("end", start);
    if (first === '"') {
      this.#quoted(start, "comment");
      return this.#token("comment", start);
    }
    const literal = this.#literal(first, start);
    if (literal) {
      return {
        kind: "literal",
        literal,
        text: this.source.slice(start, this.#offset),
        start,
        end: this.#offset,
      };
    }
    for (const [kind, pattern] of plainTokens) {
      if (this.#match(pattern)) return this.#token(kind, start);
    }
    const stray = String.fromCodePoint(this.source.codePointAt(start) ?? 0);
    const message = incompleteLiterals[stray] ?? `The character ${stray} has no meaning outside a string.`;
    throw new SourceError(message, this.source, { start, end: start + stray.length });
  }

  #literal(first: string, start: number): Literal | undefined {
    if (first >= "0" && first <= "9") return this.#number(start);
    if (first === "'") return { type: "string", value: this.#quoted(start, "string") };
    if (this.source.startsWith("#'", start))
      return { type: "symbol", value: this.#quoted(start + 1, "symbol") };
    if (first !== "#" && first !== "$") return undefined;
    const value = this.#match(first === "#" ? bareSymbol : character)?.[1];
    return value === undefined ? undefined : { type: first === "#" ? "symbol" : "character", value };
  }

  #number(start: number): Literal | undefined {
    const reading = readNumber(this.source, start);
    if (!reading) return undefined;
    if ("problem" in reading)
      throw new SourceError(reading.problem, this.source, { start, end: reading.end });
    this.#offset = reading.end;
    return reading.literal;
  }

  /** Reads up to the closing quote; a doubled quote stands for itself. */
  #quoted(start: number, what: string): string {
    const quote = this.source.charAt(start);
    let close = this.source.indexOf(quote, start + 1);
    while (close >= 0 && this.source[close + 1] === quote) close = this.source.indexOf(quote, close + 2);
    if (close < 0) {
      const span = { start, end: this.source.length };
      throw new SourceError(`This ${what} never ends. Close it with ${quote}.`, this.source, span);
    }
    this.#offset = close + 1;
    return this.source.slice(start + 1, close).replaceAll(quote + quote, quote);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.source);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  #token(kind: PlainKind, start: number): Token {
    return { kind, text: this.source.slice(start, this.#offset), start, end: this.#offset };
  }
}
