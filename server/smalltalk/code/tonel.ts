/** Reads Tonel, Pharo's format of one file a class. Method bodies are only delimited here, not parsed. */

import type { ClassDefinition, Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { binaryCharacterPattern, identifierPattern } from "../../../shared/syntax/selectors.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";

const comment = /\s*"([^"]*(?:""[^"]*)*)"/y;
const quoted = String.raw`'(?:[^'\\]|\\[^])*'`;
const braced = String.raw`\{((?:[^}']|${quoted})*)\}`;
const header = new RegExp(String.raw`\s*(Class|Extension|Package|Trait)\s*${braced}`, "y");
const methodHeader = new RegExp(
  String.raw`\s*(?:${braced}\s*)?(${identifierPattern})(\s+class)?\s*>> ?((?:[^["]|"[^"]*")*)\[`,
  "uy",
);
const rest = /\s*$/y;
const wordPattern = String.raw`#?(?:((?:${quoted})+)|([\p{L}\p{M}\w./-]+))`;
const word = new RegExp(wordPattern, "gu");
const property = new RegExp(String.raw`[#'](\w+)'?\s*:\s*(\[[^\]]*\]|${wordPattern})`, "gu");
const escapes: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
/** Brackets, and everything in which a bracket does not count. */
const bracketOrQuoted = /[[\]]|\$.|'[^']*'|"[^"]*"/gs;
const keyword = new RegExp(`${identifierPattern}:`, "gu");
const unaryOrBinary = new RegExp(`${identifierPattern}|${binaryCharacterPattern}+`, "u");

const leftOutProperties = new Map([
  ["traits", "Traits are left out. Inherit the methods from a superclass."],
  ["pools", "Shared pools are left out. Use class variables."],
  ["type", "Classes with indexed slots are left out. Keep an Array in a slot instead."],
]);

export interface PlacedDefinition {
  readonly definition: Definition;
  /** Turns an offset in a method's source into one in the file. For a class, it answers where that begins. */
  offsetInFile(offset: number): number;
}

/** No script begins as a Tonel file does, with a name and then a brace. */
export function isTonel(source: string): boolean {
  return /^\s*(?:"[^"]*"\s*)*(?:Class|Extension|Package|Trait)\s*\{/.test(source);
}

/** @throws SourceError */
export function readTonel(source: string): Definition[] {
  return readTonelWithPlaces(source).map(({ definition }) => definition);
}

/** @throws SourceError */
export function readTonelWithPlaces(source: string): PlacedDefinition[] {
  return new TonelReader(source).definitions();
}

/** Reads no further than the first heading: the class that the file is about, and its definition if it has it. */
export function readTonelHeading(source: string): { className: string; definitions: Definition[] } {
  return new TonelReader(source).heading();
}

/** The name that a `package.st` gives. */
export function readPackageName(source: string): string | undefined {
  const [, type, properties = ""] = new RegExp(header).exec(source.replace(/^\s*"[^"]*"/, "")) ?? [];
  return type === "Package" ? propertiesIn(properties).get("name")?.[0] : undefined;
}

/** Headings are STON, which escapes with a backslash. People also double a quote, as in Smalltalk. */
function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/''|\\u([\da-f]{4})|\\(.)/gis, (_, code?: string, escaped = "'") =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (escapes[escaped] ?? escaped),
    );
}

/** Each property's value as a list, since that covers both names and lists of names. */
function propertiesIn(text: string): Map<string, string[]> {
  const wordsIn = (value: string) =>
    Array.from(value.matchAll(word), ([, text, bare = ""]) => (text ? unquote(text) : bare));
  return new Map(Array.from(text.matchAll(property), ([, key = "", value = ""]) => [key, wordsIn(value)]));
}

class TonelReader {
  #offset = 0;

  constructor(readonly source: string) {}

  /** Files written by hand may have comments between methods, and several classes. */
  definitions(): PlacedDefinition[] {
    if (!isTonel(this.source)) this.#expected("Class { … } or Extension { … }");
    const definitions: PlacedDefinition[] = [];
    for (;;) {
      const lastComment = this.#lastComment();
      if (this.#match(rest)) return definitions;
      const heading = this.#match(header);
      definitions.push(...(heading ? this.#headed(heading, lastComment) : [this.#method()]));
    }
  }

  heading(): { className: string; definitions: Definition[] } {
    const lastComment = this.#lastComment();
    const heading = this.#match(header) ?? this.#expected("Class { … } or Extension { … }");
    const className = propertiesIn(heading[2] ?? "").get("name")?.[0] ?? this.#expected("a #name");
    return { className, definitions: this.#headed(heading, lastComment).map(({ definition }) => definition) };
  }

  #lastComment(): string {
    let text = "";
    for (let found = this.#match(comment); found; found = this.#match(comment)) text = found[1] ?? "";
    return text;
  }

  #headed([text, type, propertyText = ""]: RegExpExecArray, comment: string): PlacedDefinition[] {
    const start = this.#offset - text.trimStart().length;
    const properties = propertiesIn(propertyText);
    // A property that was passed over would silently give the class another shape.
    const stray = propertyText.replace(property, (found) => " ".repeat(found.length)).search(/[^\s,]/);
    if (stray >= 0)
      this.#expected("a property, such as #name : 'Tank'", this.#offset - 1 - propertyText.length + stray);
    for (const [name, advice] of leftOutProperties) {
      const isUsed = properties.get(name)?.some((value) => value !== "normal");
      if (isUsed || type === "Trait")
        throw new SourceError(advice, this.source, { start, end: start }, "NotSupported");
    }
    return type === "Class"
      ? [{ definition: this.#class(properties, comment), offsetInFile: () => start }]
      : [];
  }

  #class(properties: Map<string, string[]>, comment: string): ClassDefinition {
    const superclass = properties.get("superclass")?.[0] ?? "Object";
    return {
      kind: "class",
      name: properties.get("name")?.[0] ?? this.#expected("a #name in the class definition"),
      superclass: superclass === "nil" ? null : superclass,
      slots: properties.get("instVars") ?? [],
      classVariables: properties.get("classVars") ?? [],
      classSlots: properties.get("classInstVars") ?? [],
      package: (properties.get("package") ?? properties.get("category"))?.[0] ?? "Unpackaged",
      comment: (/^\n(.*)\n$/s.exec(comment)?.[1] ?? comment.trim()).replaceAll('""', '"'),
    };
  }

  #method(): PlacedDefinition {
    const [, properties = "", className = "", classSide, spacedPattern = ""] =
      this.#match(methodHeader) ?? this.#expected("a method, such as Point >> x [ … ]");
    const bodyStart = this.#offset;
    const patternStart = bodyStart - 1 - spacedPattern.length;
    const pattern = spacedPattern.trimEnd();
    const bare = pattern.replace(/"[^"]*"/g, " ");
    const selector = bare.match(keyword)?.join("") ?? unaryOrBinary.exec(bare)?.[0];
    const body = this.#body();
    // The bracket may be all that parts the pattern from the first statement.
    const head = /^[\p{L}\w]/u.test(body) ? `${pattern} ` : pattern;
    const definition: MethodDefinition = {
      kind: "method",
      className,
      side: classSide ? "class" : "instance",
      selector: selector ?? this.#expected("a selector", patternStart),
      protocol: propertiesIn(properties).get("category")?.[0] ?? "as yet unclassified",
      source: head + body,
    };
    return {
      definition,
      offsetInFile: (offset) =>
        offset < head.length ? patternStart + offset : bodyStart + offset - head.length,
    };
  }

  /** A bracket that begins its line takes just that line break with it, so that a source comes back exactly. */
  #body(): string {
    const start = this.#offset;
    let lastTokenEnd = start;
    let depth = 1;
    while (depth > 0) {
      const [text] = this.#match(bracketOrQuoted) ?? this.#expected("a ] that closes the method", start);
      if (text === "[") depth++;
      if (text === "]") depth--;
      if (depth > 0) lastTokenEnd = this.#offset;
    }
    // The last token may be a $ with its space.
    const tail = this.source.slice(lastTokenEnd, this.#offset - 1);
    return (
      this.source.slice(start, lastTokenEnd) + (tail.endsWith("\n") ? tail.slice(0, -1) : tail.trimEnd())
    );
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.source);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  #expected(
    what: string,
    start = this.source.length - this.source.slice(this.#offset).trimStart().length,
  ): never {
    throw new SourceError(`Expected ${what}.`, this.source, { start, end: start });
  }
}
