import type { Refusal } from "../../shared/refusal.ts";
import type { Place } from "./file-refusal.ts";

export type Refuse = (cause: string, place?: Place) => Refusal;

export const deepestNesting = 500;

const [lineFeed, carriageReturn] = [10, 13];

/** A text that a reader moves through, and that knows the line and column it has come to. */
export class SourceText {
  readonly text: string;
  index = 0;
  #counted = { index: 0, line: 1, lineStart: 0 };

  constructor(text: string) {
    this.text = text;
  }

  get isAtEnd(): boolean {
    return this.index >= this.text.length;
  }

  get next(): string {
    return this.text.charAt(this.index);
  }

  /** Moves past what a sticky pattern matches here, and answers it. */
  take(pattern: RegExp): string | undefined {
    const start = this.index;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.index = pattern.lastIndex;
    return this.text.slice(start, this.index);
  }

  /** Counts on from the last call, so asking all the way through a file costs one pass. */
  place(index = this.index): Place {
    if (index < this.#counted.index) this.#counted = { index: 0, line: 1, lineStart: 0 };
    let { index: at, line, lineStart } = this.#counted;
    for (; at < index; at++) {
      const code = this.text.charCodeAt(at);
      if (code === lineFeed || (code === carriageReturn && this.text.charCodeAt(at + 1) !== lineFeed)) {
        line++;
        lineStart = at + 1;
      }
    }
    this.#counted = { index, line, lineStart };
    return { line, column: index - lineStart + 1 };
  }
}
