import { fromText, toText } from "./conversions.ts";
import { send } from "./dispatch.ts";
import { classOf } from "./globals.ts";
import type { Value } from "./values.ts";

/** A value's printString. If it has more than `most` characters, it is cut there and ends in `cutMark`. */
export function printUpTo(value: Value, most: number, cutMark: string): string {
  // Printing stops at the limit, unless the class answers printString in a way of its own.
  const printed =
    classOf(value).lookUp("printString")?.definition.className === "Object"
      ? send(value, "printStringUpTo:", most + 1)
      : send(value, "printString");
  const text = fromText(toText(printed));
  return text.size <= most ? text.text : text.slice(0, most) + cutMark;
}
