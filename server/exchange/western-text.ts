import { TextDecoder } from "node:util";
import { decodeText } from "./decode-text.ts";
import { fileRefusal } from "./file-refusal.ts";
import { SourceText } from "./source-text.ts";
import type { Warnings } from "./warnings.ts";

const wellFormedUtf8 = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/;

/** What other code pages make of their letters when they are taken for Windows-1252. */
const unlikeWesternText = [
  // Bytes that it leaves undefined.
  /[\x80-\x9f]/,
  // Whole words of accents, with some that are rare: Cyrillic, Greek, Hebrew.
  /(?=[À-ÿ]{0,3}[ðþ÷ýÿòïëì])[À-ÿ]{4}/i,
  // Runs of signs: Chinese, Japanese, Korean.
  /[¡-¿][^\0-\x7f][¡-¿]/,
  // A sign or a capital inside a word: Central European, the Macintosh, DOS.
  /[a-z][À-ÖØ-ÞŒŠŽŸ‚ƒ„†‡ˆ‰˜¡-¬¯-³¶¸-¿][a-z]/,
];

/** As `decodeText`, but what is not UTF-8 and reads well in Windows-1252, as Excel saves it, is taken for that. */
export function decodeImport(bytes: Uint8Array, fileName: string, warnings: Warnings): string {
  return decodeText(bytes, fileName, "ImportError", () => {
    // Streaming avoids a fast path in some versions of Node that takes Windows-1252 for Latin-1.
    const source = new SourceText(new TextDecoder("windows-1252").decode(bytes, { stream: true }));
    const { text } = source;
    const inUtf8 = Buffer.from(bytes).toString("latin1").search(wellFormedUtf8);
    if (inUtf8 >= 0) return undefined;

    const doubt = unlikeWesternText.map((pattern) => text.search(pattern)).find((index) => index >= 0);
    if (doubt !== undefined) {
      const cause = "This text is not UTF-8, and makes no sense as Windows-1252. Save the file as UTF-8.";
      throw fileRefusal(fileName, cause, source.place(doubt));
    }
    const first = text.search(/[^\0-\x7f]/);
    const [before, after] = [text.slice(Math.max(0, first - 15), first), text.slice(first, first + 15)];
    const word = `${/[\p{L}\d]*$/u.exec(before)?.[0]}${/^.[\p{L}\d]*/u.exec(after)?.[0]}`;
    warnings.note(
      `The file is not UTF-8, so it was read as Windows-1252. If '${word}' on line ${source.place(first).line} is misspelt, save it as UTF-8.`,
    );
    return text;
  });
}
