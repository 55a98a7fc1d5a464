import { excerpt, type Place } from "../file-refusal.ts";
import type { Refuse } from "../source-text.ts";
import type { Delimiter } from "./rows.ts";

const eitherWay = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const grouped = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3}){0,6})(?:(?!\2)[.,](\d+))?$/;
const fraction = /^[+-]?\d*([.,])\d+(e[+-]?\d+)?$/i;

/** Respells a table's numbers with a decimal point and no grouping, however its spreadsheet wrote them. */
export class Numbers {
  readonly #delimiter: Delimiter;
  readonly #measures: () => Iterable<string>;
  readonly #refuse: Refuse;
  #marks: ReadonlySet<string> | undefined;

  /** `measures` answers all the cells that must be numbers. It is called only if one of them is in doubt. */
  constructor(delimiter: Delimiter, measures: () => Iterable<string>, refuse: Refuse) {
    this.#delimiter = delimiter;
    this.#measures = measures;
    this.#refuse = refuse;
  }

  /** Of a cell that must be a number. */
  measure(cell: string, heading: string, place: Place): string {
    const text = cell.replace(/^−/, "-");
    // Degrees and percentages never reach a thousand.
    if (eitherWay.test(text) && !/^(la|lo|ln|usage)/.test(heading)) return this.#settled(text, place);
    const [, whole, , decimals] = (eitherWay.test(text) ? undefined : grouped.exec(text)) ?? [];
    if (whole) return ungrouped(whole, decimals);
    return fraction.test(text) ? text.replace(",", ".") : text;
  }

  /** Of a cell that may be anything. Only semicolons vouch for a decimal comma: `80,443` may be a list. */
  other(cell: string): string {
    const [, whole, , decimals] = grouped.exec(cell) ?? [];
    if (whole && decimals) return ungrouped(whole, decimals);
    return this.#delimiter === ";" && /^-?\d+,\d+$/.test(cell) && !eitherWay.test(cell)
      ? cell.replace(",", ".")
      : cell;
  }

  #settled(text: string, place: Place): string {
    const [mark, otherMark] = text.includes(",") ? [",", "."] : [".", ","];
    this.#marks ??= marksIn(this.#measures());
    const isUsual = mark === (this.#delimiter === ";" ? "," : ".");
    const [asFraction, asWhole] = [text.replace(",", "."), text.replace(mark, "")];
    if (this.#marks.has(mark) || (isUsual && !this.#marks.has(otherMark))) return asFraction;
    if (!isUsual && this.#marks.has(otherMark)) return asWhole;
    const cause = `${excerpt(text)} can mean ${asWhole} or ${asFraction}0. Write one of these.`;
    throw this.#refuse(cause, place);
  }
}

function ungrouped(whole: string, decimals?: string): string {
  return `${whole.replace(/[^\d+-]/g, "")}${decimals ? `.${decimals}` : ""}`;
}

/** The decimal marks of the numbers that leave no doubt. */
function marksIn(cells: Iterable<string>): Set<string> {
  const marks = new Set<string>();
  for (const cell of cells) {
    const mark = eitherWay.test(cell) ? undefined : fraction.exec(cell)?.[1];
    if (mark) marks.add(mark);
  }
  return marks;
}
