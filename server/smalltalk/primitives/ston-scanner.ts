import { placeOf } from "../../../shared/syntax/source-error.ts";
import { Character } from "../runtime/character.ts";
import { fromText, toSmallInteger, toText } from "../runtime/conversions.ts";
import { codePointCount } from "../runtime/mutable-string.ts";
import { exactNumber, float, type Numeric } from "../runtime/numbers/tower.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import { nil, type Slots, type Value } from "../runtime/values.ts";

/** Its offsets count UTF-16 units. */
type Scanner = Slots<"text" | "offset" | "tokenStart" | "allowsComments">;

/** A byte-order mark counts as white space. */
const whiteSpace = /[ \t\n\r\f\uFEFF]+/y;
const lineComment = /\/\/[^\n\r]*/y;
const word = /[A-Za-z]\w*/y;
const simpleSymbol = /[\p{L}\d_./-]+/uy;
const number = /(-?\d+)(?:\/(\d+)(?:s(\d+))?|((?:\.\d*)?(?:[eE][+-]?\d+)?))/y;
const plainRun = /[^'"\\\r\n]+/y;
const lineEnd = /\r\n?|\n/y;
const unicodeEscape = /\\u([\da-fA-F]{4})/y;

/** About what the largest integer has. Longer runs would sit in one call to BigInt. */
const mostDigits = 1_200_000;
/** Reducing a fraction takes time by the square of its shorter part. */
const mostFractionDigits = 20_000;
const largestScale = 10_000;

const namedEscapes = new Map(
  Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", "'": "'", '"': '"', "/": "/", "\\": "\\" }),
);

function take(scanner: Scanner, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = toSmallInteger(scanner._offset);
  const match = pattern.exec(toText(scanner._text));
  if (match) scanner._offset = pattern.lastIndex;
  return match;
}

function failAt(scanner: Scanner, offset: Value, message: string): never {
  scanner._tokenStart = offset;
  return signal("Error", message);
}

function skipComment(scanner: Scanner): boolean {
  const [text, start] = [toText(scanner._text), toSmallInteger(scanner._offset)];
  if (!text.startsWith("/*", start)) return take(scanner, lineComment) !== null;
  const end = text.indexOf("*/", start + 2);
  if (end < 0) failAt(scanner, start, "This comment never ends. Close it with */.");
  scanner._offset = end + 2;
  return true;
}

function peek(scanner: Scanner): Value {
  const text = toText(scanner._text);
  for (;;) {
    const offset = toSmallInteger(scanner._offset);
    const code = text.codePointAt(offset);
    scanner._tokenStart = offset;
    if (code === undefined) return nil;
    if ((code <= 0x20 || code === 0xfeff) && take(scanner, whiteSpace)) continue;
    if (code === 0x2f && scanner._allowsComments === true && skipComment(scanner)) continue;
    return Character.of(code);
  }
}

function nextNumber(scanner: Scanner): Numeric | undefined {
  const match = take(scanner, number);
  if (!match) return undefined;
  const [text, whole = "", denominator = "1", scale, decimals] = match;
  if (text.length > mostDigits || Math.min(whole.length, denominator.length) > mostFractionDigits) {
    signal("Error", "This number has too many digits.");
  }
  if (decimals) {
    const value = Number(text);
    return Number.isFinite(value) ? float(value) : signal("Error", "This number is too large for a Float.");
  }
  if (text.length === whole.length && whole.length < 16) return Number(whole) + 0;
  const ratio = { numerator: BigInt(whole), denominator: BigInt(denominator) };
  if (ratio.denominator === 0n) signal("Error", "The denominator of a fraction cannot be 0.");
  if (Number(scale) > largestScale) signal("Error", `A number's scale can be at most ${largestScale}.`);
  return exactNumber(ratio, scale === undefined ? undefined : Number(scale));
}

function nextCodeUnit(scanner: Scanner): number {
  return Number.parseInt(take(scanner, unicodeEscape)?.[1] ?? "", 16);
}

function nextEscape(scanner: Scanner): string {
  const start = toSmallInteger(scanner._offset);
  const named = namedEscapes.get(toText(scanner._text).charAt(start + 1));
  if (named) {
    scanner._offset = start + 2;
    return named;
  }
  const unit = nextCodeUnit(scanner);
  if (Number.isNaN(unit)) {
    failAt(scanner, start, "A backslash takes one of b f n r t ' \" / \\, or u and four hexadecimal digits.");
  }
  if (unit < 0xd800 || unit > 0xdfff) return String.fromCharCode(unit);
  const trail = nextCodeUnit(scanner);
  if (unit < 0xdc00 && trail >= 0xdc00 && trail <= 0xdfff) return String.fromCharCode(unit, trail);
  return failAt(scanner, start, "This escape is half of a surrogate pair, whose other half is missing.");
}

function nextString(scanner: Scanner, newLine: Value): Value {
  const [text, start] = [toText(scanner._text), toSmallInteger(scanner._offset)];
  const quote = text[start];
  if (quote !== "'" && quote !== '"') failAt(scanner, start, "Expected a name or a string after #.");
  scanner._offset = start + 1;
  let contents = "";
  for (;;) {
    contents += take(scanner, plainRun)?.[0] ?? "";
    const offset = toSmallInteger(scanner._offset);
    const next: string =
      text[offset] ?? failAt(scanner, start, `This string never ends. Close it with ${quote}.`);
    if (next === "\\") contents += nextEscape(scanner);
    else if (newLine !== nil && take(scanner, lineEnd)) contents += toText(newLine);
    else {
      scanner._offset = offset + 1;
      if (next === quote) return fromText(contents);
      contents += next;
    }
  }
}

export const stonScannerPrimitives: PrimitiveTable = {
  "STONScanner.peek": peek,
  "STONScanner.nextNumber": nextNumber,
  "STONScanner.nextString:": nextString,
  "STONScanner.nextWord": (self: Scanner) => take(self, word)?.[0],
  "STONScanner.nextSimpleSymbol": (self: Scanner) => take(self, simpleSymbol)?.[0] ?? nil,
  "STONScanner.sizeFrom:": (self: Scanner, start) =>
    codePointCount(toText(self._text).slice(toSmallInteger(start), toSmallInteger(self._offset))),
  "STONScanner.place": (self: Scanner) => {
    const [text, offset] = [toText(self._text), toSmallInteger(self._tokenStart)];
    const { line, column } = placeOf(text, offset);
    return [line, column, codePointCount(text.slice(0, offset))];
  },
};
