import { isUtf8 } from "node:buffer";
import { quote } from "../../../shared/syntax/literals.ts";
import { readNumber } from "../../../shared/syntax/number-reader.ts";
import { argumentCountOf } from "../../../shared/syntax/selectors.ts";
import { fromText, toArray, toSmallInteger, toText } from "../runtime/conversions.ts";
import { numberFromText } from "../runtime/numbers/number-text.ts";
import type { Numeric } from "../runtime/numbers/tower.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import type { Value } from "../runtime/values.ts";
import { lowercaseOf, uppercaseOf } from "./character.ts";
import { toCollectionSize } from "./indexing.ts";
import type { Text } from "./string.ts";

/** Reading digits is one native call, and takes more than linear time. */
const longestNumber = 1_000_000;

const beyondAscii = /[\u0080-\uffff]/;

/** Each character changes by itself, so that the size and the indices stay as they were. */
const recased =
  (changeAscii: (text: string) => string, changeCharacter: (character: string) => string): Primitive =>
  (self: Text) => {
    const text = toText(self);
    if (!beyondAscii.test(text)) return fromText(changeAscii(text));
    let changed = "";
    for (const character of text) changed += changeCharacter(character);
    return fromText(changed);
  };

function leadingNumber(text: string): Numeric | undefined {
  const reading = readNumber(text.slice(0, longestNumber + 1), text.startsWith("-") ? 1 : 0);
  if (!reading) return undefined;
  if (reading.end > longestNumber) signal("Error", `A number can have at most ${longestNumber} digits.`);
  return numberFromText(text.slice(0, reading.end));
}

function bytesOf(text: string, encoding: BufferEncoding): number[] {
  toCollectionSize(Buffer.byteLength(text, encoding));
  return [...Buffer.from(text, encoding)];
}

const toBuffer = (bytes: Value): Buffer => Buffer.from(toArray(bytes).map(toSmallInteger));

export const textConversionPrimitives: PrimitiveTable = {
  "String.asUppercase": recased((text) => text.toUpperCase(), uppercaseOf),
  "String.asLowercase": recased((text) => text.toLowerCase(), lowercaseOf),
  "String.quoted": (self: Text) => fromText(quote(toText(self))),
  "String.asSymbol": toText,
  "String.asNumber": (self: Text) => leadingNumber(toText(self).trimStart()),
  "String.asInteger": (self: Text) => leadingNumber(/-?\d+/.exec(toText(self))?.[0] ?? ""),
  "String.numArgs": (self: Text) => argumentCountOf(toText(self)) ?? -1,
  "String.utf8Bytes": (self: Text) => bytesOf(toText(self), "utf8"),
  "String.base64Bytes": (self: Text) => {
    const text = toText(self);
    return /[^A-Za-z\d+/=\s]/.test(text) ? undefined : bytesOf(text, "base64");
  },
  "ByteArray.base64Encoded": (self) => fromText(toBuffer(self).toString("base64")),
  "ByteArray.utf8Decoded": (self) => {
    const bytes = toBuffer(self);
    return isUtf8(bytes) ? fromText(bytes.toString()) : undefined;
  },
};
