/** What the class `Inspection` answers to an inspector, as data. */
import type { Id } from "../model/records.ts";
import type { Reference } from "./tool-messages.ts";

export const itemsPerPage = 100;

export type Summary = {
  readonly className: string;
  /** The start of its printString, or else why there is none. */
  readonly text: string;
  readonly isPrinted: boolean;
};

export type Row = Summary & { readonly label: string; readonly reference: Reference };

export type Inspection = Summary & {
  readonly fields: readonly Row[];
  /** One page of a collection's `size` items, after skipping `skipped`. */
  readonly items: readonly Row[];
  readonly skipped: number;
  readonly size: number | null;
  /** The record on the map that the object stands for. */
  readonly record: { readonly kind: "element" | "link"; readonly id: Id } | null;
  /** What went wrong in the methods by which the class chooses what is shown. */
  readonly problems: readonly string[];
};
