import { SaxesParser } from "saxes";
import type { Refusal } from "../../shared/refusal.ts";
import type { Place } from "./file-refusal.ts";
import { deepestNesting } from "./source-text.ts";

export interface XmlTag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly place: Place;
}

/** Reads one element. Whatever it has no method for is skipped. */
export interface XmlReader {
  child?(tag: XmlTag): XmlReader | undefined;
  text?(text: string): void;
  end?(): void;
}

const skip: XmlReader = {};

/**
 * Streams a document through nested readers; the root element is the `child` of the first.
 * The parser does not read a DOCTYPE, so no entity is ever fetched or expanded.
 */
export function readXml(
  text: string,
  document: XmlReader,
  refusal: (cause: string, place: Place) => Refusal,
): void {
  const parser = new SaxesParser();
  const open: { readonly name: string; readonly reader: XmlReader }[] = [];
  const current = (): XmlReader => open.at(-1)?.reader ?? document;
  const here = (): Place => ({ line: parser.line, column: Math.max(1, parser.column) });
  let tagPlace = here();

  parser.on("opentagstart", ({ name }) => {
    // The parser has read `<`, the name and one more character, which may have been a line break.
    const end = parser.position - 1;
    tagPlace =
      parser.column > 0
        ? { line: parser.line, column: parser.column - name.length - 1 }
        : { line: parser.line - 1, column: columnOf(text, text.lastIndexOf("<", end)) };
    if (open.length === deepestNesting) {
      throw refusal(`Elements are nested more than ${deepestNesting} deep.`, tagPlace);
    }
  });
  parser.on("opentag", ({ name, attributes }) => {
    const tag = { name: name.slice(name.indexOf(":") + 1), attributes, place: tagPlace };
    open.push({ name, reader: current().child?.(tag) ?? skip });
  });
  parser.on("closetag", () => open.pop()?.reader.end?.());
  parser.on("text", (part) => current().text?.(part));
  parser.on("cdata", (part) => current().text?.(part));
  parser.on("error", ({ message }) => {
    const fault = message.replace(/^\d+:\d+: /, "").slice(0, 200);
    // XML allows nothing before its declaration, but a blank line there changes no meaning.
    if (
      fault.includes("must be at the start") &&
      text.lastIndexOf("<", parser.position - 1) === text.search(/\S/)
    )
      return;
    throw refusal(explain(fault), here());
  });

  parser.write(text);
  const unclosed = open.at(-1)?.name.slice(0, 40);
  if (unclosed) {
    throw refusal(`The file ends inside <${unclosed}>: it is cut off, or an & lacks its &amp;.`, here());
  }
  parser.close();
}

function explain(fault: string): string {
  if (fault.includes("entity")) {
    return "This entity is not one of XML's own, and others are never expanded. Write an & as &amp;.";
  }
  return `The file is not well-formed XML: ${fault}${fault.endsWith(".") ? "" : "."}`;
}

function columnOf(text: string, index: number): number {
  let start = index;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return index - start + 1;
}

/** Reads an element's own text, without that of its children. */
export function textReader(take: (text: string) => void): XmlReader {
  let whole = "";
  return {
    text: (part) => {
      whole += part;
    },
    end: () => take(whole),
  };
}
