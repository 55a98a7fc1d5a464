import { checkFields } from "../../../shared/model/field-checks.ts";
import type { Fields, Kind, PropertyValue } from "../../../shared/model/records.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { parseBitRate } from "../../state/readings.ts";
import type { Draft } from "./draft.ts";

/** Turns a field's text into its value, or refuses it. */
export type Reader = (text: string) => unknown;

const decimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export const readText: Reader = (text) => text.trim();

export const readNumber: Reader = (text) => {
  if (decimal.test(text.trim())) return Number(text);
  throw new Refusal("InvalidValue", "Type a number, such as 40.");
};

export const readCapacity: Reader = (text) => {
  const bits = text.trim() === "" ? null : parseBitRate(text);
  if (bits !== undefined) return bits;
  throw new Refusal("InvalidValue", "Type a rate such as 10 Gbit/s or 100M, or leave it empty.");
};

/** Text becomes a number or a boolean only if it reads back the same, so that `007` and `1.10` stay as typed. */
export function readPropertyValue(text: string): PropertyValue {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/** Runs a check, and shows its refusal beside the field. Answers whether it passed. */
export function passes<Field extends string>(draft: Draft<Field>, field: Field, check: () => void): boolean {
  try {
    check();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    draft.refuse(field, error.message);
    return false;
  }
}

/** The changed fields as values, by the server's own checks; nothing if any is refused. */
export function readChanges<K extends Kind, Field extends string>(
  kind: K,
  draft: Draft<Field>,
  readers: Readonly<Record<Field, Reader>>,
): Fields<K> | undefined {
  const fields: Fields<K> = {};
  const verdicts = Array.from(draft.changes(), ([field, text]) =>
    passes(draft, field, () => {
      const read = { [field]: readers[field](text) };
      checkFields(kind, read);
      Object.assign(fields, read);
    }),
  );
  return verdicts.includes(false) ? undefined : fields;
}
