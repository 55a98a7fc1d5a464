import { quote } from "../../../shared/syntax/literals.ts";
import { argumentCountOf } from "../../../shared/syntax/selectors.ts";
import { fromText, isText, toCharacter, toSmallInteger, toText } from "../runtime/conversions.ts";
import { codePointCount, type MutableString } from "../runtime/mutable-string.ts";
import { numberFromText } from "../runtime/numbers/number-text.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";
import { isIndex, toCollectionSize } from "./indexing.ts";

/** Symbols inherit these primitives. */
type Text = MutableString | string;

const indexable = (self: Text): MutableString => (typeof self === "string" ? fromText(self) : self);

/** FNV-1a, cut to 30 bits. */
export function hashOfText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 2;
}

const rewritten =
  (change: (text: string) => string): Primitive =>
  (self: Text) =>
    fromText(change(toText(self)));

/** Gives way to the method's own code when the argument is another kind of collection. */
const withText =
  (operation: (text: string, other: string) => ReturnType<Primitive>): Primitive =>
  (self: Text, other) =>
    isText(other) ? operation(toText(self), toText(other)) : undefined;

export const stringPrimitives: PrimitiveTable = {
  "String class.new:withAll:": (_, size, character) =>
    fromText(toCharacter(character).text.repeat(toCollectionSize(size))),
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
  "String.copyFrom:to:": (self: Text, from, to) => {
    const [string, start, stop] = [indexable(self), toSmallInteger(from), toSmallInteger(to)];
    if (stop < start) return fromText("");
    return start >= 1 && stop <= string.size ? fromText(string.slice(start - 1, stop)) : undefined;
  },
  "String.append:": (self: Text, character) => indexable(self).append(toCharacter(character).text, 1),
  "String.appendAll:": (self: Text, other) => {
    if (!isText(other)) return undefined;
    const { text, size } = indexable(other);
    indexable(self).append(text, size);
    return self;
  },
  "String.=": (self: Text, other) => isText(other) && toText(self) === toText(other),
  "String.<": (self: Text, other) => toText(self) < toText(other),
  "String.hash": (self: Text) => hashOfText(toText(self)),
  "String.,": withText((text, other) => fromText(text + other)),
  "String.beginsWith:": withText((text, prefix) => text.startsWith(prefix)),
  "String.endsWith:": withText((text, suffix) => text.endsWith(suffix)),
  "String.includesSubstring:": (self: Text, part) => toText(self).includes(toText(part)),
  "String.findString:startingAt:": (self: Text, part, from) => {
    const [string, wanted] = [indexable(self), toText(part)];
    const skipped = string.slice(0, Math.max(0, toSmallInteger(from) - 1));
    const found = wanted === "" ? -1 : string.text.indexOf(wanted, skipped.length);
    if (found < 0) return 0;
    return 1 + (string.size === string.text.length ? found : codePointCount(string.text.slice(0, found)));
  },
  "String.copyReplaceAll:with:": (self: Text, old, replacement) => {
    const [text, part] = [toText(self), toText(old)];
    return fromText(part === "" ? text : text.split(part).join(toText(replacement)));
  },
  "String.lines": (self: Text) => {
    const lines = toText(self).split(/\r\n?|\n/);
    return (lines.at(-1) === "" ? lines.slice(0, -1) : lines).map(fromText);
  },
  "String.shallowCopy": rewritten((text) => text),
  "String.asUppercase": rewritten((text) => text.toUpperCase()),
  "String.asLowercase": rewritten((text) => text.toLowerCase()),
  "String.trimLeft": rewritten((text) => text.trimStart()),
  "String.trimRight": rewritten((text) => text.trimEnd()),
  "String.quoted": rewritten(quote),
  "String.asSymbol": toText,
  "String.asNumber": (self: Text) => numberFromText(toText(self).trim()),
  "String.asInteger": (self: Text) => numberFromText(/-?\d+/.exec(toText(self))?.[0] ?? ""),
  "String.numArgs": (self: Text) => argumentCountOf(toText(self)) ?? -1,
};
