import { Refusal } from "../../../shared/refusal.ts";
import { Columns } from "./columns.ts";
import { type Delimiter, delimiters, rowsOf } from "./rows.ts";

export interface Header {
  /** Where its line begins. */
  readonly start: number;
  readonly delimiter: Delimiter;
  readonly columns: Columns;
}

const searched = { lines: 30, characters: 200_000 };

/**
 * Finds the headings below any title, and by them the delimiter, so Excel's `sep=;` is just one more title.
 * A line with one known heading, such as "Device", may be a title, so it counts only if none has two.
 */
export function findHeader(text: string): Header | undefined {
  const head = text.slice(0, searched.characters);
  const candidates: Header[] = [];
  let lines = 0;
  for (const { 0: line, index: start } of head.matchAll(/[^\r\n]+/g)) {
    if (!/\p{L}/u.test(line)) continue;
    for (const delimiter of delimiters) {
      const columns = columnsIn(head.slice(start), delimiter);
      if (!columns.hasDevices && !columns.hasLinks) continue;
      if (columns.known > 1) return { start, delimiter, columns };
      // A single heading is a single column, unless trailing delimiters say which the file has.
      if (line.includes(delimiter) || delimiter === "\t") candidates.push({ start, delimiter, columns });
    }
    if (++lines === searched.lines) break;
  }
  return candidates.find(({ columns }) => columns.headings.length > 1) ?? candidates[0];
}

function columnsIn(text: string, delimiter: Delimiter): Columns {
  try {
    const [row] = rowsOf(text, 0, delimiter, (cause) => new Refusal("ImportError", cause));
    return new Columns(row?.cells ?? []);
  } catch (error) {
    if (error instanceof Refusal) return new Columns([]);
    throw error;
  }
}
