// A form holds what was typed, as text. These turn it into a driver's settings, and back.

import { fieldFault } from "../../../shared/devices/check-settings.ts";
import type { Field, Settings, ValueField } from "../../../shared/devices/fields.ts";
import type { PlainData } from "../../../shared/protocol/tool-messages.ts";

export interface Entries {
  [name: string]: string | Entries[];
}

/** By the field's path: its name, or `list.row.name`. */
export type Faults = Map<string, string>;

const units = { h: 3_600_000, min: 60_000, s: 1000, ms: 1 } as const;
const durationPattern = /^(\d+(?:\.\d+)?|\.\d+)\s*(h|min|s|ms)?$/;

export function durationText(ms: number): string {
  const [unit, size] = Object.entries(units).find(([, each]) => ms % each === 0) ?? ["ms", 1];
  return `${ms / size} ${unit}`;
}

/** A bare number is in seconds. */
function readDuration(text: string): PlainData {
  const [, count, unit = "s"] = durationPattern.exec(text.toLowerCase()) ?? [];
  return count ? Math.round(Number(count) * units[unit as keyof typeof units]) : text;
}

const readNumber = (text: string): PlainData => (Number.isFinite(Number(text)) ? Number(text) : text);

/** Text that cannot be read stays text, which the field's check then refuses. */
const readers: { readonly [Kind in ValueField["kind"]]?: (text: string) => PlainData } = {
  integer: readNumber,
  number: readNumber,
  link: readNumber,
  duration: readDuration,
  boolean: (text) => text === "true",
  property: (text) => text.replace(/^#/, ""),
};

export function textOf(field: ValueField, value: PlainData | undefined): string {
  if (value === undefined) return "";
  return field.kind === "duration" ? durationText(value as number) : String(value);
}

export function entriesOf(fields: readonly Field[], settings: Settings = {}): Entries {
  const entryOf = (field: Field): Entries[string] =>
    field.kind === "rows"
      ? ((settings[field.name] ?? []) as Settings[]).map((row) => entriesOf(field.fields, row))
      : textOf(field, settings[field.name] ?? field.default);
  return Object.fromEntries(fields.map((field) => [field.name, entryOf(field)]));
}

function faultOf(field: ValueField, value: PlainData | undefined): string | undefined {
  if (field.kind === "duration" && typeof value === "string")
    return `${field.label} must be a duration, such as 500 ms, 10 s or 5 min.`;
  return fieldFault(field, value);
}

/** Answers the settings that were given, and adds what is wrong with them to `faults`. */
export function readEntries(
  fields: readonly Field[],
  entries: Entries,
  faults: Faults,
  within = "",
): Settings {
  const read = (field: Field): PlainData | undefined => {
    const [entry = "", path] = [entries[field.name], within + field.name];
    if (field.kind === "rows")
      return (entry as Entries[]).map((row, at) => readEntries(field.fields, row, faults, `${path}.${at}.`));
    // Spaces may be part of a secret.
    const text = field.kind === "secret" ? String(entry) : String(entry).trim();
    const value = text === "" ? undefined : (readers[field.kind] ?? String)(text);
    const fault = faultOf(field, value);
    if (fault) faults.set(path, fault);
    return value;
  };
  const values = fields.map((field) => [field.name, read(field)]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}
