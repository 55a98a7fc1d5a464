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
  for (const row of rowsOf(text, start, delimiter, refuse)) {
    if (!table || isAnotherHeader(row, table.columns)) {
      table = new Table(new Columns(row.cells), numbers, network, row);
    } else if (!isComment(row, table.columns)) {
      table.add(row);
      rows++;
    }
  }
  if (rows === 0) throw refuse("The file has headings, but no rows below them.");
}

/** Where files were joined, the same headings come again, or those of links follow devices. */
function isAnotherHeader({ cells }: Row, current: Columns): boolean {
  if (cells.length < 2 || !Columns.isKnown(cells[0] ?? "")) return false;
  const columns = new Columns(cells);
  if (columns.plainHeadings.join() === current.plainHeadings.join()) return true;
  return current.hasLinks ? !columns.hasLinks && columns.hasDevices && columns.known > 2 : columns.hasLinks;
}

function isComment({ cells }: Row, { headings }: Columns): boolean {
  return headings.length > 1 && cells.length === 1 && /^#(\s|$)/.test(cells[0] ?? "");
}
