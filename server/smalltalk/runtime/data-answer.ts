import type { PlainData } from "../../../shared/protocol/tool-messages.ts";
import { Refusal } from "../../../shared/refusal.ts";
import {
  fromNumber,
  fromText,
  isKindOf,
  isText,
  toArray,
  toNumber,
  toText,
  wrongKind,
} from "./conversions.ts";
import { send } from "./dispatch.ts";
import { classNamed } from "./globals.ts";
import { isNumber } from "./numbers/tower.ts";
import { nil, type Value } from "./values.ts";

const most = { characters: 8_000_000, depth: 50 };
const sizeOfAValue = 8;

/** A Dictionary becomes an object, and any other collection an array. */
export function toData(root: Value): PlainData {
  let room = most.characters;
  const convert = (value: Value, depth: number): PlainData => {
    room -= sizeOfAValue + (isText(value) ? toText(value).length : 0);
    if (room < 0 || depth > most.depth) {
      const limit = `${most.characters.toLocaleString("en")} characters, nested ${most.depth} deep`;
      throw new Refusal("LimitExceeded", `An answer as data can have at most ${limit}.`);
    }
    if (value === nil) return null;
    if (typeof value === "boolean") return value;
    if (isText(value)) return toText(value);
    if (isNumber(value)) return toNumber(value);
    if (!isKindOf(value, "Collection"))
      return wrongKind("numbers, text, booleans, nil or collections of them", value);
    if (!isKindOf(value, "Dictionary")) return toArray(value).map((each) => convert(each, depth + 1));
    const keys = toArray(send(value, "keys"));
    return Object.fromEntries(keys.map((key) => [toText(key), convert(send(value, "at:", key), depth + 1)]));
  };
  return convert(root, 0);
}

/** An object becomes a Dictionary with symbols as keys. */
export function fromData(data: PlainData): Value {
  if (data === null) return nil;
  if (typeof data === "boolean") return data;
  if (typeof data === "number") return fromNumber(data);
  if (typeof data === "string") return fromText(data);
  if (Array.isArray(data)) return data.map(fromData);
  const dictionary = send(classNamed("Dictionary"), "new");
  for (const [key, value] of Object.entries(data)) send(dictionary, "at:put:", key, fromData(value));
  return dictionary;
}
