import type { Place } from "../file-refusal.ts";
import { type Refuse, SourceText } from "../source-text.ts";

export interface Row {
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: readonly string[];
  readonly place: Place;
}

export const delimiters = [",", ";", "\t", "|"] as const;
export type Delimiter = (typeof delimiters)[number];

/** As many as a spreadsheet has. */
const mostColumns = 16_384;

/**
 * The rows that hold something, from `start` on. Lines may end in any way, even within one file.
 * Papa Parse cannot do this: it splits `a, "b,c"` and Excel's `="0,7"` inside their quotes, knows one line
 * ending a file, and builds a whole row, with an error for each stray quote, before it can be refused.
 */
export function* rowsOf(text: string, start: number, delimiter: Delimiter, refuse: Refuse): Generator<Row> {
  const source = new SourceText(text);
  source.index = start;
  const bare = new RegExp(`[^${delimiter}\\r\\n]*`, "y");
  const emptyRows = new RegExp(`[${delimiter} \\r\\n]*[\\r\\n]`, "y");

  function cell(): string {
    const start = source.index;
    if (source.take(/ *=?"/y) === undefined) return source.take(bare) ?? "";
    const opening = source.index;
    do source.take(/[^"]*/y);
    while (source.take(/""/y));
    const inner = text.slice(opening, source.index);
    if (!source.take(/"/y)) throw refuse("This quote is never closed.", source.place(start));
    if (source.take(bare)?.trim()) {
      const cause =
        'Text follows the closing quote of this cell. Quote the whole cell, and write a " in it as "".';
      throw refuse(cause, source.place(start));
    }
    return inner.replaceAll('""', '"').replace(/\r\n?/g, "\n");
  }

  for (source.take(emptyRows); !source.isAtEnd; source.take(emptyRows)) {
    const place = source.place();
    const cells: string[] = [];
    do {
      if (cells.push(asTyped(cell())) > mostColumns) {
        throw refuse(`A row can have at most ${mostColumns.toLocaleString("en")} cells.`, place);
      }
    } while (text[source.index++] === delimiter);
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) yield { cells, place };
  }
}

/** Without the apostrophe that keeps a spreadsheet from taking the text for a formula. */
function asTyped(cell: string): string {
  return cell
    .trim()
    .replace(/^'(?='*(?:[\t\r\n]|\s*[=+\-@＝＋－＠]))/, "")
    .trim();
}
