/** Reads Tonel, Pharo's format of one file a class. Method bodies are only delimited here, not parsed. */

import type { ClassDefinition, Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { binaryCharacterPattern, identifierPattern } from "../../../shared/syntax/selectors.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";

const classComment = /\s*"((?:[^"]|"")*)"/y;
const header = /\s*(Class|Extension)\s*\{([^}]*)\}/y;
const methodHeader = /\s*(?:\{([^}]*)\}\s*)?(\w+)( class)?\s*>>\s*([^[]*?)\s*\[/y;
const rest = /\s*$/y;
const property = /#(\w+)\s*:\s*(\[[^\]]*\]|#?'[^']*'|#?[\w-]+)/g;
const word = /'([^']*)'|#?([\w-]+)/g;
/** Brackets, and everything in which a bracket does not count. */
const bracketOrQuoted = /[[\]]|\$.|'[^']*'|"[^"]*"/gs;
const keyword = new RegExp(`${identifierPattern}:`, "gu");
const unaryOrBinary = new RegExp(`${identifierPattern}|${binaryCharacterPattern}+`, "u");

/** @throws SourceError */
export function readTonel(source: string): Definition[] {
  return new TonelReader(source).definitions();
}

/** Each property's value as a list, since that covers both names and lists of names. */
function propertiesIn(text: string): Map<string, string[]> {
  const wordsIn = (value: string) => Array.from(value.matchAll(word), (match) => match[1] ?? match[2] ?? "");
  return new Map(Array.from(text.matchAll(property), ([, key = "", value = ""]) => [key, wordsIn(value)]));
}

class TonelReader {
  #offset = 0;

  constructor(readonly source: string) {}

  definitions(): Definition[] {
    const comment = this.#match(classComment)?.[1] ?? "";
    const [, type, properties = ""] = this.#match(header) ?? this.#expected("Class { … } or Extension { … }");
    const definitions: Definition[] =
      type === "Class" ? [this.#class(propertiesIn(properties), comment)] : [];
    while (!this.#match(rest)) definitions.push(this.#method());
    return definitions;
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

  #method(): MethodDefinition {
    const [, properties = "", className = "", classSide, pattern = ""] =
      this.#match(methodHeader) ?? this.#expected("a method, such as Point >> x [ … ]");
    const selector = pattern.match(keyword)?.join("") ?? unaryOrBinary.exec(pattern)?.[0];
    return {
      kind: "method",
      className,
      side: classSide ? "class" : "instance",
      selector: selector ?? this.#expected("a selector"),
      protocol: propertiesIn(properties).get("category")?.[0] ?? "as yet unclassified",
      source: pattern + this.#body().trimEnd(),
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
