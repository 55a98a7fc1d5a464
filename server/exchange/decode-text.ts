import { isAscii, isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { excerpt, fileRefusal, type Place } from "./file-refusal.ts";
import { type Refuse, SourceText } from "./source-text.ts";

const saveAsUtf8 = "Save it as UTF-8.";

/** What a file's first bytes say. UTF-32 comes first, since its mark begins like that of UTF-16. */
const signatures: readonly ({ start: RegExp; encoding: string } | { start: RegExp; fault: string })[] = [
  { start: /^(fffe0000|0000feff)/, fault: `The file is in UTF-32. ${saveAsUtf8}` },
  { start: /^1f8b/, fault: "The file is compressed. Unpack it first." },
  { start: /^504b0304/, fault: "The file is compressed, or a workbook. Unpack it, or save it as CSV." },
  { start: /^d0cf11e0/, fault: "The file is an Office document. Save it as CSV." },
  { start: /^efbbbf/, encoding: "utf-8" },
  // Without a mark, UTF-16 shows by the zero in every other byte of Latin text.
  { start: /^(fffe|((?!00)..00){2})/, encoding: "utf-16le" },
  { start: /^(feff|(00(?!00)..){2})/, encoding: "utf-16be" },
];

/**
 * Turns a user's file into text, by its byte-order mark, else by its XML declaration, else as UTF-8.
 * An undeclared code page is refused unless `guess` reads it: the wrong one would silently change names.
 */
export function decodeText(
  bytes: Uint8Array,
  fileName: string,
  errorClass = "ImportError",
  guess?: () => string | undefined,
): string {
  const refuse: Refuse = (cause, place) => fileRefusal(fileName, cause, place, errorClass);
  const head = Buffer.from(bytes.subarray(0, 256));
  const signature = signatures.find(({ start }) => start.test(head.toString("hex", 0, 4)));
  if (signature && "fault" in signature) throw refuse(signature.fault);

  const encoding = signature?.encoding ?? declaredEncoding(head, bytes, refuse);
  const guessed = encoding || isUtf8(bytes) || bytes.includes(0) ? undefined : guess?.();
  const text = guessed ?? decodeStrictly(bytes, encoding ?? "utf-8", refuse);
  if (text.includes("\0")) {
    throw refuse("This is not a text file: it holds a zero byte.", placeOf(text, text.indexOf("\0")));
  }
  return text;
}

function declaredEncoding(head: Buffer, bytes: Uint8Array, refuse: Refuse): string | undefined {
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/.exec(head.toString("latin1"))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  if (label === undefined || /^(utf|(us-)?ascii)/i.test(label) || isAscii(bytes)) return undefined;
  if (isUtf8(bytes)) {
    throw refuse(
      `The file declares the encoding ${excerpt(label)}, but its bytes look like UTF-8. Correct the declaration.`,
    );
  }
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw refuse(`The file declares the unknown encoding ${excerpt(label)}. ${saveAsUtf8}`);
  }
}

function decodeStrictly(bytes: Uint8Array, encoding: string, refuse: Refuse): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text: string | undefined;
  try {
    // Streaming also avoids a fast path in some versions of Node that takes Windows-1252 for Latin-1.
    text = decoder.decode(bytes, { stream: true });
    return text + decoder.decode();
  } catch {
    if (text !== undefined) {
      throw refuse(
        `The file ends in the middle of a character: it is cut off, or not in ${encoding.toUpperCase()}.`,
        placeOf(text, text.length),
      );
    }
    const damaged = new TextDecoder(encoding).decode(bytes);
    throw refuse(
      `This character is not valid ${encoding.toUpperCase()}; the file may be in a code page such as Windows-1252. ${saveAsUtf8}`,
      placeOf(damaged, damaged.indexOf("\uFFFD")),
    );
  }
}

function placeOf(text: string, index: number): Place {
  return new SourceText(text).place(index);
}
