import { Character } from "../runtime/character.ts";
import { fromText, isText, toCharacter, toSmallInteger, toText } from "../runtime/conversions.ts";
import { MutableString, offsetOf } from "../runtime/mutable-string.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";
import type { Value } from "../runtime/values.ts";
import { isIndex, toCollectionSize } from "./indexing.ts";

/** Symbols inherit these primitives. */
export type Text = MutableString | string;

/** Remembered, so that a loop over a symbol does not count its characters at each step. */
let lastSymbol = new MutableString("");

function indexable(self: Text): MutableString {
  if (typeof self !== "string") return self;
  if (lastSymbol.text !== self) lastSymbol = new MutableString(self);
  return lastSymbol;
}

/** FNV-1a, cut to 30 bits. */
export function hashOfText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 2;
}

/** By code point. JavaScript's own `<` would put an emoji before U+E000 to U+FFFF. */
function order(first: string, second: string): number {
  const common = Math.min(first.length, second.length);
  let offset = 0;
  while (offset < common && first.charCodeAt(offset) === second.charCodeAt(offset)) offset++;
  if (offset === common) return first.length - second.length;
  return (first.codePointAt(offset) ?? 0) - (second.codePointAt(offset) ?? 0);
}

function replaceAll(text: string, old: string, replacement: string): string {
  let [replaced, start] = ["", 0];
  for (let found = offsetOf(text, old, 0); found >= 0; found = offsetOf(text, old, start)) {
    replaced += text.slice(start, found) + replacement;
    start = found + old.length;
  }
  return replaced + text.slice(start);
}

function find(self: Text, part: string, from: Value): number {
  return part === "" ? 0 : indexable(self).indexOf(part, Math.max(0, toSmallInteger(from) - 1)) + 1;
}

/** Gives way to the method's own code when the argument is another kind of collection. */
const withText =
  (operation: (text: string, other: string) => boolean): Primitive =>
  (self: Text, other) =>
    isText(other) ? operation(toText(self), toText(other)) : undefined;

export const stringPrimitives: PrimitiveTable = {
  "String class.new:withAll:": (_, size, character) =>
    fromText(toCharacter(character).text.repeat(toCollectionSize(size))),
  "String class.withAll:": (_, characters) => {
    if (Array.isArray(characters)) return fromText(Character.join(characters.map(toCharacter)));
    return isText(characters) ? fromText(toText(characters)) : undefined;
  },
  "String.size": (self: Text) => indexable(self).size,
  "String.at:": (self: Text, index) => {
    const string = indexable(self);
    return isIndex(index, string.size) ? string.at(index - 1) : undefined;
  },
  "String.at:put:": (self: Text, index, character) => {
    if (typeof self === "string" || !isIndex(index, self.size)) return undefined;
    self.put(index - 1, toCharacter(character));
    return character;
  },
  "String.shallowCopy": (self: Text) => fromText(toText(self)),
  "String.copyFrom:to:": (self: Text, from, to) => {
    const [string, start, stop] = [indexable(self), toSmallInteger(from), toSmallInteger(to)];
    if (stop < start) return fromText("");
    if (start < 1 || stop > string.size) return undefined;
    return new MutableString(string.slice(start - 1, stop), stop - start + 1);
  },
  "String.,": (self: Text, other) => (isText(other) ? indexable(self).concat(indexable(other)) : undefined),
  "String.repeat:": (self: Text, count) => {
    const times = toCollectionSize(count);
    const size = toCollectionSize(indexable(self).size * times);
    return new MutableString(toText(self).repeat(times), size);
  },
  "String.copyReplaceAll:with:": (self: Text, old, replacement) => {
    if (!isText(old) || !isText(replacement)) return undefined;
    const [text, part] = [toText(self), toText(old)];
    return fromText(part === "" ? text : replaceAll(text, part, toText(replacement)));
  },
  "String.=": (self: Text, other) => isText(other) && toText(self) === toText(other),
  "String.hash": (self: Text) => hashOfText(toText(self)),
  "String.orderAgainst:": (self: Text, other) => Math.sign(order(toText(self), toText(other))),
  "String.beginsWith:": withText((text, prefix) => text.startsWith(prefix)),
  "String.endsWith:": withText((text, suffix) => text.endsWith(suffix)),
  "String.includesSubstring:": (self: Text, part) => offsetOf(toText(self), toText(part), 0) >= 0,
  "String.findString:startingAt:": (self: Text, part, from) => find(self, toText(part), from),
  "String.indexOf:startingAt:": (self: Text, character, from) =>
    character instanceof Character ? find(self, character.text, from) : 0,
};
