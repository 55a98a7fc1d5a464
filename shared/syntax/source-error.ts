import { Refusal } from "../refusal.ts";
import type { Span } from "./tree.ts";

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Lines and columns count from 1. Columns count UTF-16 units, as editors do. */
export function placeOf(source: string, offset: number): Place {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** A mistake in source text, with the stretch that an editor should mark. */
export class SourceError extends Refusal {
  readonly span: Span;
  readonly from: Place;
  readonly to: Place;

  constructor(message: string, source: string, { start, end }: Span, errorClass = "SyntaxError") {
    const from = placeOf(source, start);
    super(errorClass, message, from);
    this.span = { start, end };
    this.from = from;
    this.to = placeOf(source, end);
  }
}
