import { limits } from "../limits.ts";
import type { PlainData } from "../protocol/tool-messages.ts";
import { Refusal } from "../refusal.ts";
import { quote } from "../syntax/literals.ts";
import { credentialsName } from "./credential-kinds.ts";
import type { Field, RowsField, Settings, ValueField } from "./fields.ts";
import { deviceLimits } from "./limits.ts";

type FieldOf<Kind> = ValueField & { readonly kind: Kind };
/** Answers what the value must be, if it is not. It never repeats the value, which may be a secret. */
type Check<Kind> = (value: PlainData, field: FieldOf<Kind>) => string | undefined;

// No host begins with a dash, so none can be taken for a program's option.
const hostPattern = /^(?:\w[\w.-]{0,252}|(?=.*:.*:)[\da-f:.]{2,45}(?:%[\w.-]{1,32})?)$/i;
const urlPattern = /^([a-z]+):\/\/([^/?#\\]*)\S*$/i;
const authorityPattern = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i;

const matches = (value: PlainData, pattern: RegExp): boolean =>
  typeof value === "string" && pattern.test(value);
const unless = (isGood: boolean, demand: string): string | undefined => (isGood ? undefined : demand);

function inRange(value: PlainData, what: string, { min, max }: FieldOf<"number" | "integer" | "duration">) {
  const [from, to] = [min, max].map((bound) => bound?.toLocaleString("en"));
  const isInside = Number(value) >= (min ?? -Infinity) && Number(value) <= (max ?? Infinity);
  const range = `${from ? ` from ${from}` : ""}${to ? ` up to ${to}` : ""}`;
  return unless(Number.isFinite(value) && isInside, `must be ${what}${range}`);
}

const checkUrl: Check<"url"> = (value, { schemes }) => {
  const [, scheme = "", authority = ""] = urlPattern.exec(String(value)) ?? [];
  if (authority.includes("@"))
    return "must not hold a user or a password. Store them as credentials, and name those with credentials:";
  const parts = authorityPattern.exec(authority);
  return unless(
    typeof value === "string" &&
      schemes.includes(scheme.toLowerCase()) &&
      parts !== null &&
      Number(parts[1] ?? 0) < 65_536,
    `must be ${schemes.map((each) => `${each}://`).join(" or ")} and a host, with no spaces`,
  );
};

const checks: { readonly [Kind in ValueField["kind"]]: Check<Kind> } = {
  text: (value, { pattern = /^/, example }) =>
    unless(matches(value, pattern), `must be text${example ? ` such as ${quote(example)}` : ""}`),
  secret: (value) => unless(matches(value, /^\P{Cc}+$/u), "must be one line of text"),
  host: (value) => unless(matches(value, hostPattern), "must be a name or an address, such as '127.0.0.1'"),
  boolean: (value) => unless(typeof value === "boolean", "must be true or false"),
  link: (value) => unless(Number.isSafeInteger(value), "must be a link"),
  property: (value) =>
    unless(
      matches(value, /^\S\P{Cc}*$/u) && String(value).length <= limits.nameCharacters,
      "must be a name, such as #usage",
    ),
  url: checkUrl,
  integer: (value, field) => inRange(Number.isInteger(value) ? value : null, "a whole number", field),
  number: (value, field) => inRange(value, "a number", field),
  duration: (value, field) => inRange(value, "a duration", field)?.concat(" milliseconds"),
  choice: (value, { choices }) =>
    unless(choices.includes(value as string), `must be one of ${choices.join(", ")}`),
  credentials: (value) => unless(matches(value, credentialsName.pattern), credentialsName.demand),
};

const isLeftOut = (value: PlainData | undefined): value is undefined | null | "" => (value ?? "") === "";

/** What is wrong with one value, as a sentence to show beside its field. */
export function fieldFault(field: ValueField, value: PlainData | undefined): string | undefined {
  if (isLeftOut(value))
    return unless(field.optional === true || field.default !== undefined, `${field.label} is missing.`);
  const most = deviceLimits.settingCharacters;
  const demand =
    typeof value === "string" && value.length > most
      ? `can have at most ${most.toLocaleString("en")} characters`
      : (checks[field.kind] as Check<ValueField["kind"]>)(value, field);
  return demand && `${field.label} ${demand}.`;
}

function refuse(where: string, fault: string): never {
  throw new Refusal("InvalidValue", `${where}: ${fault}`);
}

function checkRows({ label, fields }: RowsField, rows: PlainData, where: string): Settings[] {
  if (!Array.isArray(rows) || rows.length > deviceLimits.rowsPerList)
    refuse(where, `${label} must be a list of at most ${deviceLimits.rowsPerList} rows.`);
  return rows.map((row, index) => checkSettings(fields, row, `${where}, row ${index + 1} of ${label}`));
}

/** Answers the settings with their defaults filled in, or throws a refusal that begins with `where`. */
export function checkSettings(fields: readonly Field[], given: PlainData, where: string): Settings {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    refuse(where, "The settings must be given by name.");
  const names = fields.map(({ name }) => name);
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray !== undefined)
    refuse(where, `There is no setting ${quote(stray.slice(0, 60))}, only ${names.join(", ")}.`);
  const entries = fields.map((field) => {
    const value = (given as Settings)[field.name];
    if (field.kind === "rows") return [field.name, checkRows(field, value ?? [], where)];
    const fault = fieldFault(field, value);
    return fault ? refuse(where, fault) : [field.name, isLeftOut(value) ? field.default : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
