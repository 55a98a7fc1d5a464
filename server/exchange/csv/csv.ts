import { limits } from "../../../shared/limits.ts";
import type { Format } from "../format.ts";
import type { NetworkBuilder } from "../network-builder.ts";
import type { Refuse } from "../source-text.ts";
import { Columns } from "./columns.ts";
import { findHeader } from "./header.ts";
import { Numbers } from "./numbers.ts";
import { type Row, rowsOf } from "./rows.ts";
import { Table } from "./table.ts";

export const csv: Format = {
  name: "CSV",
  extensions: [".csv", ".tsv"],
  recognises: (text) => !/^\s*[<{[]/.test(text) && findHeader(text) !== undefined,
  read,
};

/** With room for rows that are skipped. */
const mostRows = 2 * (limits.elements + limits.links);

function read(text: string, network: NetworkBuilder): void {
  const refuse: Refuse = (cause, place) => network.refusal(cause, place);
  const header = findHeader(text);
  if (!header) {
    const cause =
      "No row of headings was found. A list of devices needs the heading 'name'; a list of links needs 'from' and 'to', or NetBox's 'Device A' and 'Device B'.";
    throw refuse(cause, { line: 1, column: 1 });
  }
  const { start, delimiter } = header;
  function* measures(columns: Columns): Generator<string> {
    for (const { cells } of rowsOf(text, start, delimiter, refuse)) {
      for (const index of columns.indexesOf("measure")) yield cells[index] ?? "";
    }
  }
  const numbers = new Numbers(delimiter, () => measures(header.columns), refuse);

  let table: Table | undefined;
  let rows = 0;
  let hasData = false;
  for (const row of rowsOf(text, start, delimiter, refuse)) {
    if (++rows > mostRows)
      throw refuse(`A table can have at most ${mostRows.toLocaleString("en")} rows.`, row.place);
    if (!table || isAnotherHeader(row, table.columns)) {
      table = new Table(new Columns(row.cells), numbers, network, row);
    } else if (!isComment(row, table.columns)) {
      table.add(row);
      hasData = true;
    }
  }
  if (!hasData) throw refuse("The file has headings, but no rows below them.");
}

/** Where files were joined, the same headings come again, or those of links follow devices. */
function isAnotherHeader({ cells }: Row, current: Columns): boolean {
  if (cells.length < 2 || !Columns.isKnown(cells[0] ?? "")) return false;
  const columns = new Columns(cells);
  if (columns.plainHeadings.join() === current.plainHeadings.join()) return true;
  return current.hasLinks ? !columns.hasLinks && columns.hasDevices && columns.known > 2 : columns.hasLinks;
}

/** Or the fence round a table that was copied from Markdown. */
function isComment({ cells }: Row, { headings }: Columns): boolean {
  return (
    cells.length === 1 && (cells[0] === "```" || (headings.length > 1 && /^#(\s|$)/.test(cells[0] ?? "")))
  );
}
