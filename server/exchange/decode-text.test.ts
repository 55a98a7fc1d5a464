import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { refusalOf } from "../../test/support/importing.ts";
import { decodeText } from "./decode-text.ts";

const text = "<a>Zürich Ж 🛰</a>";
const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>`;

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16 with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16 with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
])("%s is read", (_, bytes) => {
  expect(decodeText(bytes, "f")).toBe(text);
});

test("a declared code page is read, with the characters in which it differs from Latin-1", () => {
  const bytes = Buffer.from(`${declaring("windows-1252")}\xfc\x80`, "latin1");
  expect(decodeText(bytes, "f")).toBe(`${declaring("windows-1252")}ü€`);
});

test("a file in UTF-8 that claims UTF-16, as .NET writes them, is read", () => {
  expect(decodeText(Buffer.from(declaring("utf-16") + text), "f")).toContain(text);
});

test("an undeclared code page is refused at its first character", () => {
  expect(
    refusalOf(() => decodeText(Buffer.from("one\r\nZ\xfcrich", "latin1"), "a.st", "SyntaxError")),
  ).toEqual({
    class: "SyntaxError",
    message: expect.stringMatching(/^a\.st, line 2, column 2: .*Save it as UTF-8/),
    line: 2,
    column: 2,
  });
});

test.each([
  ["look like UTF-8", Buffer.from(declaring("ISO-8859-1") + text)],
  ["unknown encoding 'klingon'", Buffer.from(`${declaring("klingon")}\xfc`, "latin1")],
  ["UTF-32", Buffer.from("fffe00003c000000", "hex")],
  ["compressed", gzipSync(text)],
  ["not a text file", Buffer.from("text\0")],
  ["middle of a character", Buffer.from("abЖ").subarray(0, -1)],
])("a refusal says: %s", (cause, bytes) => {
  expect(refusalOf(() => decodeText(bytes, "f")).message).toContain(cause);
});
