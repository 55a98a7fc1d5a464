/** Reads Tonel, Pharo's format of one file a class. Method bodies are only delimited here, not parsed. */

import type { ClassDefinition, Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { binaryCharacterPattern, identifierPattern } from "../../../shared/syntax/selectors.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";

const comment = /\s*"([^"]*(?:""[^"]*)*)"/y;
const header = /\s*(Class|Extension|Package|Trait)\s*\{([^}]*)\}/y;
const methodHeader = new RegExp(
  String.raw`\s*(?:\{([^}]*)\}\s*)?(${identifierPattern})(\s+class)?\s*>>([^[]*)\[`,
  "uy",
);
const rest = /\s*$/y;
const property = /#(\w+)\s*:\s*(\[[^\]]*\]|#?'[^']*'|#?[\p{L}\p{M}\w-]+)/gu;
const word = /'([^']*)'|#?([\p{L}\p{M}\w-]+)/gu;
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

/** Each property's value as a list, since that covers both names and lists of names. */
function propertiesIn(text: string): Map<string, string[]> {
  const wordsIn = (value: string) => Array.from(value.matchAll(word), (match) => match[1] ?? match[2] ?? "");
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
      comment: comment.replaceAll('""', '"').trim(),
    };
  }

  #method(): PlacedDefinition {
    const [, properties = "", className = "", classSide, spacedPattern = ""] =
      this.#match(methodHeader) ?? this.#expected("a method, such as Point >> x [ … ]");
    const bodyStart = this.#offset;
    const patternStart = bodyStart - 1 - spacedPattern.trimStart().length;
    const pattern = spacedPattern.trim();
    const selector = pattern.match(keyword)?.join("") ?? unaryOrBinary.exec(pattern)?.[0];
    const body = this.#body().trimEnd();
    // The bracket may be all that parts the pattern from the first statement.
    const head = /^\S/.test(body) ? `${pattern} ` : pattern;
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

  #body(): string {
    const start = this.#offset;
    let depth = 1;
    while (depth > 0) {
      const [text] = this.#match(bracketOrQuoted) ?? this.#expected("a ] that closes the method", start);
      if (text === "[") depth++;
      if (text === "]") depth--;
    }
    return this.source.slice(start, this.#offset - 1);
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
