import type { PlainData } from "../../../shared/protocol/tool-messages.ts";

/** What our own files begin with. A later version may add to them, so a newer file is refused. */
export const signature = { format: "webhmi-network", version: 1 } as const;

/** How JSON and STON differ, for plain data. */
export interface Notation {
  readonly nothing: string;
  text(text: string): string;
  key(name: string): string;
}

export const json: Notation = { nothing: "null", text: JSON.stringify, key: JSON.stringify };

/** STON has JSON's escapes, between single quotes. It has none for half a surrogate pair. */
function stonText(text: string): string {
  const escaped = JSON.stringify(text.replace(/\p{Surrogate}/gu, "\uFFFD")).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;
}

export const ston: Notation = {
  nothing: "nil",
  text: stonText,
  key: (name) => `#${/^[A-Za-z]\w*$/.test(name) ? name : stonText(name)}`,
};

/** On one line. */
export function printed(value: PlainData, notation: Notation): string {
  if (value === null) return notation.nothing;
  if (typeof value === "string") return notation.text(value);
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map((each) => printed(each, notation)).join(", ")}]`;
  const entries = Object.entries(value).map(
    ([name, each]) => `${notation.key(name)}: ${printed(each, notation)}`,
  );
  return `{${entries.join(", ")}}`;
}
