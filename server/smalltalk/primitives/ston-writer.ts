import { fromText, toArray, toCharacter, toText } from "../runtime/conversions.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { nil, type Slots, type Value } from "../runtime/values.ts";

type Writer = Slots<"isJson" | "isAsciiOnly" | "keepsNewLines" | "newLine" | "escapes">;

const namedEscapes = new Map(
  Object.entries({ "\b": "\\b", "\f": "\\f", "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" }),
);

/** Whatever some option may escape: all but printable ASCII, and the quotes and the backslash. */
const doubtful = /\r\n|[^ !#-&(-[\]-~]/gu;
const anyCharacter = /\r\n|./gsu;

function unicodeEscapes(character: string): string {
  const units = character.split("").map((unit) => unit.charCodeAt(0).toString(16).toUpperCase());
  return units.map((digits) => `\\u${digits.padStart(4, "0")}`).join("");
}

function ownEscapes(writer: Writer): Map<string, string> | undefined {
  const pairs = toArray(writer._escapes).map(toArray);
  if (pairs.length === 0) return undefined;
  return new Map(pairs.map(([character = nil, text = nil]) => [toCharacter(character).text, toText(text)]));
}

function quote(writer: Writer, contents: Value): Value {
  const mark = writer._isJson === true ? '"' : "'";
  const own = ownEscapes(writer);
  const encode = (piece: string): string => {
    if (writer._keepsNewLines === true && /^[\r\n]/.test(piece)) return toText(writer._newLine);
    if (piece === "\r\n") return encode("\r") + encode("\n");
    const named = own?.get(piece) ?? (piece === mark ? `\\${mark}` : namedEscapes.get(piece));
    if (named !== undefined) return named;
    const isPlain = piece > "\x9f" ? writer._isAsciiOnly !== true : piece >= " " && piece <= "~";
    return isPlain ? piece : unicodeEscapes(piece);
  };
  return fromText(mark + toText(contents).replace(own ? anyCharacter : doubtful, encode) + mark);
}

export const stonWriterPrimitives: PrimitiveTable = {
  "STONWriter.quote:": quote,
  "STONWriter.isSimpleSymbol:": (_self: Writer, symbol) => /^[\w./-]+$/.test(toText(symbol)),
};
