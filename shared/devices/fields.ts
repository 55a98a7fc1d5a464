import type { PlainData } from "../protocol/tool-messages.ts";

export type Settings = { readonly [name: string]: PlainData };

interface Common {
  /** Also the keyword that sets it in Smalltalk. */
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
  /** A field with no default that is not optional must be given. One left out is absent from the settings. */
  readonly default?: string | number | boolean;
  readonly optional?: true;
}

type Kind =
  | { readonly kind: "text"; readonly pattern?: RegExp; readonly example?: string }
  /** A name or an address. `secret` is for credentials alone. `link` is the id of a link of the bound element. */
  | { readonly kind: "host" | "boolean" | "secret" | "link" }
  /** The name of a reading: `state`, `usage`, or any other for a property. */
  | { readonly kind: "property" }
  | { readonly kind: "url"; readonly schemes: readonly string[] }
  /** A duration is in milliseconds here, and a Duration in Smalltalk. */
  | { readonly kind: "integer" | "number" | "duration"; readonly min?: number; readonly max?: number }
  | { readonly kind: "choice"; readonly choices: readonly string[] }
  /** The name of credentials of one of these kinds. */
  | { readonly kind: "credentials"; readonly kinds: readonly string[] };

export type ValueField = Common & Kind;

/**
 * A list, empty unless given. One Smalltalk message adds a row: its keywords are the names of all the row's
 * fields in order, such as `oid:property:`, and nil stands for a default.
 */
export interface RowsField extends Pick<Common, "name" | "label" | "hint"> {
  readonly kind: "rows";
  readonly fields: readonly ValueField[];
}

export type Field = ValueField | RowsField;

export const hostField: ValueField = { name: "host", label: "Host", kind: "host" };

export const portField: ValueField = { name: "port", label: "Port", kind: "integer", min: 1, max: 65_535 };

/** The service reads this setting: it limits each poll and each command. */
export const timeoutField = {
  name: "timeout",
  label: "Time-out",
  kind: "duration",
  min: 10,
  max: 60_000,
  default: 3000,
} as const satisfies ValueField;

/** The service reads this setting too. Without it, a reading lasts three periods and a time-out. */
export const staleAfterField: ValueField = {
  name: "staleAfter",
  label: "Stale after",
  kind: "duration",
  min: 50,
  max: 7 * 86_400_000,
  optional: true,
};

/** And this one, of a source with a command. */
export const confirmWithinField = {
  name: "confirmWithin",
  label: "Confirm within",
  kind: "duration",
  min: 50,
  max: 600_000,
  default: 10_000,
} as const satisfies ValueField;
