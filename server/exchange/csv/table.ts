import { type Attribute, decimal, guessedValue, textAttribute } from "../attributes.ts";
import { excerpt } from "../file-refusal.ts";
import type { NetworkBuilder } from "../network-builder.ts";
import type { Columns } from "./columns.ts";
import { deviceAttributes } from "./device-row.ts";
import type { Numbers } from "./numbers.ts";
import type { Row } from "./rows.ts";

/** Turns the rows below one header into devices and links. */
export class Table {
  readonly columns: Columns;
  readonly #numbers: Numbers;
  readonly #network: NetworkBuilder;
  readonly #propertyNames: readonly string[];

  constructor(columns: Columns, numbers: Numbers, network: NetworkBuilder, header: Row) {
    this.columns = columns;
    this.#numbers = numbers;
    this.#network = network;
    this.#propertyNames = propertyNamesOf(columns);
    const repeated = columns.repeatedHeading;
    if (repeated)
      throw network.refusal(`Two columns have the heading ${excerpt(repeated)}. Rename one.`, header.place);
  }

  add(row: Row): void {
    const { cells, place } = row;
    const { headings, hasDevices, hasLinks } = this.columns;
    if (cells.length > headings.length) {
      const cause = `This row has ${cells.length} cells, but there are ${headings.length} headings. Put quotes round a cell that holds the separator, such as a decimal comma.`;
      throw this.#network.refusal(cause, place);
    }
    if (this.#isTotal(cells))
      this.#network.warnings.add("Rows of totals, which were skipped", `line ${place.line}`);
    else if (hasLinks && !(hasDevices && this.columns.cell(cells, "name"))) this.#addLink(row);
    else this.#addDevice(row);
  }

  /** "Total", and beside it sums and nothing else. */
  #isTotal([first = "", ...others]: readonly string[]): boolean {
    if (!/^(grand )?total:?$/i.test(first) || others.some((cell) => /\p{L}/u.test(cell))) return false;
    return this.columns.hasLinks ? !this.columns.cell(["", ...others], "to") : others.length > 0;
  }

  #addDevice(row: Row): void {
    const { cells, place } = row;
    const name = this.columns.cell(cells, "name") || this.columns.cell(cells, "id");
    if (name) {
      this.#network.addNamedNode(name, deviceAttributes(name, this.#attributesOf(row), this.columns), place);
    } else if (this.columns.cell(cells, "role")) {
      // NetBox allows that, as for blanking panels.
      this.#network.warnings.add("Devices without a name, which were skipped", `line ${place.line}`);
    } else throw this.#network.refusal("This row has no name. Give it one, or remove it.", place);
  }

  #addLink(row: Row): void {
    const { cells, place } = row;
    const [from, to] = [this.columns.cell(cells, "from"), this.columns.cell(cells, "to")];
    const ports = [this.columns.cell(cells, "fromPort"), this.columns.cell(cells, "toPort")];
    if (from && to) {
      const label = this.columns.cell(cells, "label") || ports.filter(Boolean).join(" – ");
      this.#network.addNamedEdge(
        from,
        to,
        [textAttribute("label", label), ...this.#attributesOf(row).flatMap((cell) => cell ?? [])],
        place,
      );
    } else if (ports.some(Boolean)) {
      // NetBox's cables can end at a circuit or a power feed.
      this.#network.warnings.add(
        "Cables without a device at each end, which were skipped",
        `line ${place.line}`,
      );
    } else {
      const heading = this.columns.cell(this.columns.headings, from ? "to" : "from");
      throw this.#network.refusal(
        `This link has nothing under ${excerpt(heading)}. Name both its ends.`,
        place,
      );
    }
  }

  #attributesOf({ cells, place }: Row): (Attribute | undefined)[] {
    const measures = this.columns.indexesOf("measure");
    return cells.map((cell, index) => {
      if (cell === "") return undefined;
      const name = this.#propertyNames[index] ?? "";
      if (!measures.includes(index)) {
        const value = guessedValue(this.#numbers.other(cell));
        return { name, text: cell, value: typeof value === "string" ? cell : value };
      }
      const text = this.#numbers.measure(cell, this.columns.plainHeadings[index] ?? "", place);
      return { name, text, value: decimal(text) ?? cell };
    });
  }
}

/** Where even "Name" has a capital, capitals are the table's style and no part of a property's name. */
function propertyNamesOf(columns: Columns): string[] {
  const isCapitalised = /^\p{Lu}/u.test(columns.cell(columns.headings, "name"));
  const [model] = columns.indexesOf("model");
  return columns.headings.map((heading, index) => {
    if (!isCapitalised) return heading;
    return index === model ? "device_type" : heading.toLowerCase();
  });
}
