import type { Source } from "../model/device-records.ts";
import type { PlainData } from "../protocol/tool-messages.ts";
import { type Printable, printLiteral, Source as Script, smalltalk } from "../syntax/literals.ts";
import { specOf } from "./driver-specs.ts";
import type { Settings, ValueField } from "./fields.ts";

export function durationScript(ms: number): Script {
  return ms % 1000 === 0 ? smalltalk`${ms / 1000} seconds` : smalltalk`${ms} milliSeconds`;
}

function argument(field: ValueField, value: PlainData | undefined): Printable {
  if (value === undefined) return null;
  if (field.kind === "duration") return durationScript(value as number);
  return field.kind === "link" ? smalltalk`(WebHMILink withId: ${value as number})` : (value as Printable);
}

const message = (fields: readonly ValueField[], values: Settings): string =>
  fields.map((field) => `${field.name}: ${printLiteral(argument(field, values[field.name]))}`).join(" ");

/** The expression, in parentheses, that makes this source. Settings at their default are left out. */
export function sourceScript({ driver, settings }: Pick<Source, "driver" | "settings">): Script {
  const { className, creation, fields } = specOf(driver);
  const first = creation.map((name) => fields.find((field) => field.name === name) as ValueField);
  const further = fields.flatMap((field) => {
    const value = settings[field.name];
    if (value === undefined || creation.includes(field.name)) return [];
    if (field.kind === "rows") return (value as Settings[]).map((row) => message(field.fields, row));
    return value === field.default ? [] : message([field], settings);
  });
  const made = `(${className} ${message(first, settings)})`;
  return new Script(further.length === 0 ? made : `(${made} ${further.join("; ")})`);
}
