import { limits } from "../limits.ts";
import { Lexer, type Token } from "./lexer.ts";
import { SourceError } from "./source-error.ts";
import type { Comment, Span } from "./tree.ts";

/** The parser's view of the source: two tokens of lookahead, comments set aside, nesting counted. */
export class TokenStream {
  readonly comments: Comment[] = [];
  readonly #lexer: Lexer;
  #current: Token;
  #following: Token | undefined;
  #previousEnd = 0;
  #depth = 0;

  constructor(source: string) {
    this.#lexer = new Lexer(source);
    this.#current = this.#read();
  }

  get current(): Token {
    return this.#current;
  }

  get following(): Token {
    this.#following ??= this.#read();
    return this.#following;
  }

  /** From the start of an earlier token or node to the end of the last token taken. */
  spanFrom({ start }: Span): Span {
    return { start, end: this.#previousEnd };
  }

  isAt(text: string): boolean {
    return this.#current.text === text;
  }

  isAtKind(kind: Token["kind"]): boolean {
    return this.#current.kind === kind;
  }

  take(): Token {
    const taken = this.#current;
    this.#previousEnd = taken.end;
    this.#current = this.following;
    this.#following = undefined;
    return taken;
  }

  skip(text: string): boolean {
    if (!this.isAt(text)) return false;
    this.take();
    return true;
  }

  /** Takes `|`, `<` or `>` even where it was lexed as the start of a longer operator, as in `[ :a || b | ]`. */
  skipDelimiter(delimiter: "|" | "<" | ">"): boolean {
    const { kind, text, start, end } = this.#current;
    if (kind !== "binary" || !text.startsWith(delimiter)) return false;
    if (text === delimiter) return this.skip(delimiter);
    this.#previousEnd = start + 1;
    this.#current = { kind, text: text.slice(1), start: start + 1, end };
    return true;
  }

  /** Takes the token that opens a level of nesting. */
  open(): Token {
    if (++this.#depth > limits.scriptNesting) {
      this.fail(`This is nested more than ${limits.scriptNesting} levels deep. Split it into steps.`);
    }
    return this.take();
  }

  leave(): void {
    this.#depth--;
  }

  close(opening: Token, closing: string): void {
    if (this.isAtKind("end")) this.fail(`This ${opening.text} is never closed. Add a ${closing}.`, opening);
    if (!this.skip(closing)) this.expected(closing);
    this.leave();
  }

  expected(what: string): never {
    const { kind, text } = this.#current;
    const shown = text.length > 30 ? `${text.slice(0, 30)}…` : text;
    this.fail(`Expected ${what} here, but ${kind === "end" ? "the text ends" : `found ${shown}`}`);
  }

  fail(message: string, span: Span = this.#current): never {
    throw new SourceError(message, this.#lexer.source, span);
  }

  #read(): Token {
    for (;;) {
      const token = this.#lexer.next();
      if (token.kind !== "comment") return token;
      const text = token.text.slice(1, -1).replaceAll('""', '"');
      this.comments.push({ text, start: token.start, end: token.end });
    }
  }
}
