import { Character } from "../runtime/character.ts";
import { toSmallInteger } from "../runtime/conversions.ts";
import { codePointCount, MutableString } from "../runtime/mutable-string.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";

function isScalarValue(codePoint: number): boolean {
  return codePoint >= 0 && codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
}

/** A character whose other case is several characters, such as ß, stays as it is. */
function inOtherCase(character: string, changed: string): string {
  return codePointCount(changed) === 1 ? changed : character;
}

export const uppercaseOf = (character: string): string => inOtherCase(character, character.toUpperCase());
export const lowercaseOf = (character: string): string => inOtherCase(character, character.toLowerCase());

const matching =
  (pattern: RegExp): Primitive =>
  ({ text }: Character) =>
    pattern.test(text);

/** Unicode's general categories, but for the surrogates, which are no characters. */
const categories =
  "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Co Cn".split(" ");
/** Has a group for each category. It takes milliseconds to build, so that waits for its first use. */
let categoryPattern: RegExp | undefined;

function categoryOf({ text }: Character): string | undefined {
  categoryPattern ??= new RegExp(categories.map((name) => `(\\p{${name}})`).join("|"), "u");
  return categories[(categoryPattern.exec(text)?.indexOf(text, 1) ?? 0) - 1];
}

export const characterPrimitives: PrimitiveTable = {
  "Character class.value:": (_, value) => {
    const codePoint = toSmallInteger(value);
    return isScalarValue(codePoint) ? Character.of(codePoint) : undefined;
  },
  "Character.codePoint": (self: Character) => self.codePoint,
  "Character.asString": (self: Character) => new MutableString(self.text, 1),
  "Character.asUppercase": (self: Character) => Character.firstOf(uppercaseOf(self.text)),
  "Character.asLowercase": (self: Character) => Character.firstOf(lowercaseOf(self.text)),
  "Character.isLetter": matching(/\p{L}/u),
  "Character.isDigit": matching(/\p{Nd}/u),
  "Character.isUppercase": matching(/\p{Lu}/u),
  "Character.isLowercase": matching(/\p{Ll}/u),
  "Character.generalCategory": categoryOf,
};
