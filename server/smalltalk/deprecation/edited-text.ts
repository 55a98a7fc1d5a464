import type { Span } from "../../../shared/syntax/tree.ts";

/** A part of a new text: a stretch of the old one, or something new. */
export type Piece = Span | string;

/** Two characters that would be read as one token, or as a number, if nothing came between them. */
const fusing = /^(?:[\p{L}\p{M}\d_]{2}|[-+*/\\<>=~@%|&?!,]{2}|\d\.\d|''|"")/u;

/** A text put together from pieces, which knows where each stretch of the old text went. */
export class EditedText {
  readonly text: string = "";
  readonly #copies: (Span & { readonly shift: number })[] = [];

  constructor(source: string, pieces: readonly Piece[]) {
    let previousEnd: number | undefined;
    for (const piece of pieces) {
      const isCopy = typeof piece !== "string";
      const addition = isCopy ? source.slice(piece.start, piece.end) : piece;
      if (addition === "") continue;
      const wereNeighbours = isCopy && piece.start === previousEnd;
      if (!wereNeighbours && this.text && fusing.test(this.text.slice(-1) + addition.slice(0, 2)))
        this.text += " ";
      if (isCopy) this.#copies.push({ ...piece, shift: this.text.length - piece.start });
      previousEnd = isCopy ? piece.end : undefined;
      this.text += addition;
    }
  }

  /** Undefined if what stood there is gone. */
  offsetOf(oldOffset: number): number | undefined {
    const copy = this.#copies.find(({ start, end }) => start <= oldOffset && oldOffset < end);
    return copy && oldOffset + copy.shift;
  }
}
