import { toSmallInteger } from "../runtime/conversions.ts";
import { signal } from "../runtime/signals.ts";
import type { Value } from "../runtime/values.ts";

/** Past this, V8 keeps an array as a hash table, and it would not fit the heap anyway. */
const mostElements = 30_000_000;

/** Whether a value is an index, from 1, into a collection of this size. */
export function isIndex(index: Value, size: number): index is number {
  return typeof index === "number" && (index | 0) === index && index >= 1 && index <= size;
}

export function toCollectionSize(value: Value): number {
  const size = toSmallInteger(value);
  if (size < 0) signal("Error", `A size cannot be negative, but this is ${size}.`);
  if (size > mostElements)
    signal("Error", `A collection can have at most ${mostElements.toLocaleString("en")} elements.`);
  return size;
}
