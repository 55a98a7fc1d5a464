import type { PropertyValue } from "../../../shared/model/records.ts";
import { type Attribute, decimal } from "../attributes.ts";

/** A `<key>`: it gives a name and a type to the `<data>` that refer to it. */
export interface Key {
  readonly name: string;
  readonly type: string;
}

const truths = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

export function attributeOf({ name, type }: Key, text: string): Attribute {
  return { name, text, value: typedValue(type, text.trim()) ?? text.trim() };
}

/** Undefined for text, and for whatever would lose something as the type that its key claims. */
function typedValue(type: string, text: string): PropertyValue | undefined {
  if (type === "boolean") return truths.get(text.toLowerCase());
  if (type === "float" || type === "double") return decimal(text);
  if (type !== "int" && type !== "integer" && type !== "long") return undefined;
  return Number.isSafeInteger(Number(text)) && String(Number(text)) === text ? Number(text) : undefined;
}
