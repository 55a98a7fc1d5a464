import { Character } from "../runtime/character.ts";
import { fromText, toSmallInteger } from "../runtime/conversions.ts";
import { codePointCount } from "../runtime/mutable-string.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";

function isScalarValue(codePoint: number): boolean {
  return codePoint >= 0 && codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
}

const matching =
  (pattern: RegExp): Primitive =>
  ({ text }: Character) =>
    pattern.test(text);

/** A character whose other case is several characters, such as ß, stays as it is. */
const recased =
  (change: (text: string) => string): Primitive =>
  (self: Character) => {
    const changed = change(self.text);
    return codePointCount(changed) === 1 ? Character.firstOf(changed) : self;
  };

export const characterPrimitives: PrimitiveTable = {
  "Character class.value:": (_, value) => {
    const codePoint = toSmallInteger(value);
    return isScalarValue(codePoint) ? Character.of(codePoint) : undefined;
  },
  "Character.codePoint": (self: Character) => self.codePoint,
  "Character.asString": (self: Character) => fromText(self.text),
  "Character.asUppercase": recased((text) => text.toUpperCase()),
  "Character.asLowercase": recased((text) => text.toLowerCase()),
  "Character.isLetter": matching(/\p{L}/u),
  "Character.isDigit": matching(/\p{Nd}/u),
  "Character.isUppercase": matching(/\p{Lu}/u),
  "Character.isLowercase": matching(/\p{Ll}/u),
  "Character.isSeparator": matching(/\s/u),
};
