/** Reads chunk format: stretches of text that each end with a `!`, and in which a `!` is doubled. */
import type { ClassDefinition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { smalltalk } from "../../../shared/syntax/literals.ts";
import { parseMethod, parseScript } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { Statement } from "../../../shared/syntax/tree.ts";
import type { PlacedDefinition } from "../code/tonel.ts";
import { type ClassChunk, classChunkIn, homeIn, textOf } from "./chunk-classes.ts";

/** Text from a file, and where each of its offsets lies there. */
export interface PlacedText {
  readonly text: string;
  offsetInFile(offset: number): number;
}

export interface ChunkDefinition extends PlacedDefinition {
  /** What the file says about a class. For the rest, a class that exists keeps what it has. */
  readonly stated?: ClassChunk;
}

export type Step = ChunkDefinition | PlacedText;

const bangOrQuoted = /\$.|'[^']*'|"[^"]*"|(^[ \t]*!|!(?=[ \t!]*$))/gms;
/** An empty chunk. Pharo may put the next preamble's bang right after it; a method named ! begins with two too. */
const endOfMethods = /\s*(?:$|!(?!!)|!(?=![^\s!]+ (?:class )?(?:methodsFor|commentStamp):))/y;
const endOfLine = /[ \t]*\n/y;
const emptyChunks = /[\s!]*/y;
/** Cuis announces each class so. */
const announcement = /^classDefinition:/;

/** A script has no `!` at either end of a line, outside its strings and comments. */
export function isChunkFormat(source: string): boolean {
  for (const [, bang] of source.matchAll(bangOrQuoted)) if (bang) return true;
  return false;
}

/** @throws SourceError */
export function readChunks(source: string): Step[] {
  return new ChunkReader(source).steps();
}

class ChunkReader {
  #offset = 0;
  readonly #steps: Step[] = [];
  /** Where each class's latest definition is among the steps. */
  readonly #classes = new Map<string, number>();

  constructor(readonly source: string) {}

  steps(): Step[] {
    while (this.#skip(emptyChunks) && this.#offset < this.source.length) {
      const chunk = this.#chunk();
      if (announcement.test(chunk.text)) continue;
      const [statement, ...others] = this.#within(chunk, () => parseScript(chunk.text)).body.statements;
      if (!statement) continue;
      const isDescribing =
        others.length === 0 && (this.#section(statement, chunk) || this.#class(statement, chunk));
      if (!isDescribing) this.#steps.push(chunk);
    }
    return this.#steps;
  }

  /** Reads what a preamble announces, if the statement is one. */
  #section(statement: Statement, preamble: PlacedText): boolean {
    if (statement.kind === "literal") return true;
    if (statement.kind !== "send") return false;
    const home = homeIn(statement.receiver);
    if (!home) return false;
    const { selector, arguments: values } = statement.message;
    if (selector.startsWith("methodsFor:")) {
      const side = home.isClassSide ? "class" : "instance";
      const protocol = textOf(values[0]) ?? "as yet unclassified";
      this.#methods({ className: home.name, side, protocol }, selector.includes("stamp:"));
    } else if (selector.startsWith("commentStamp:")) {
      this.#skip(endOfLine);
      const comment = this.#endedChunk("comment").text;
      const text = smalltalk`(Smalltalk at: ${home.name}) comment: ${comment}`.text;
      if (!this.#amend({ name: home.name, comment }))
        this.#steps.push({ text, offsetInFile: () => preamble.offsetInFile(0) });
    } else if (selector === "reorganize") this.#chunk();
    else return false;
    return true;
  }

  /** A stamp shows that a program wrote the method, so the white space before it is part of it. */
  #methods(heading: Pick<MethodDefinition, "className" | "side" | "protocol">, isStamped: boolean): void {
    for (let isFirst = true; !this.#skip(endOfMethods); isFirst = false) {
      this.#skip(isFirst && isStamped ? endOfLine : /\s*/y);
      const chunk = this.#endedChunk("method");
      const { selector } = this.#within(chunk, () => parseMethod(chunk.text));
      const definition: MethodDefinition = { kind: "method", ...heading, selector, source: chunk.text };
      this.#steps.push({ definition, offsetInFile: chunk.offsetInFile });
    }
  }

  #class(statement: Statement, chunk: PlacedText): boolean {
    const stated = this.#within(chunk, () => classChunkIn(statement, chunk.text));
    if (!stated) return false;
    if (stated.superclass === undefined) {
      const text = smalltalk`(Smalltalk at: ${stated.name}) class slots: ${stated.classSlots ?? []}`.text;
      if (!this.#amend(stated)) this.#steps.push({ text, offsetInFile: () => chunk.offsetInFile(0) });
      return true;
    }
    const definition = { kind: "class", classSlots: [], comment: "", ...stated } as ClassDefinition;
    this.#classes.set(stated.name, this.#steps.length);
    this.#steps.push({ definition, stated, offsetInFile: () => chunk.offsetInFile(0) });
    return true;
  }

  /** Answers whether the class is defined in this file. */
  #amend(more: ClassChunk): boolean {
    const index = this.#classes.get(more.name);
    if (index === undefined) return false;
    const step = this.#steps[index] as Required<ChunkDefinition>;
    const definition = { ...(step.definition as ClassDefinition), ...more };
    this.#steps[index] = { ...step, definition, stated: { ...step.stated, ...more } };
    return true;
  }

  #endedChunk(what: string): PlacedText {
    const start = this.#offset;
    const chunk = this.#chunk();
    if (this.#offset <= this.source.length) return chunk;
    const message = `Expected a ! that ends this ${what}. The file may be cut off.`;
    throw new SourceError(message, this.source, { start, end: start });
  }

  /** A last chunk without its bang leaves the offset past the end. */
  #chunk(): PlacedText {
    const { source } = this;
    const start = this.#offset;
    let end = source.indexOf("!", start);
    while (end >= 0 && source[end + 1] === "!") end = source.indexOf("!", end + 2);
    if (end < 0) end = source.length;
    this.#offset = end + 1;
    const text = source.slice(start, end).replaceAll("!!", "!");
    return { text, offsetInFile: (offset) => start + text.slice(0, offset).replaceAll("!", "!!").length };
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    const isThere = pattern.test(this.source);
    if (isThere) this.#offset = pattern.lastIndex;
    return isThere;
  }

  #within<Result>(chunk: PlacedText, read: () => Result): Result {
    try {
      return read();
    } catch (thrown) {
      if (!(thrown instanceof SourceError)) throw thrown;
      const start = chunk.offsetInFile(thrown.span.start);
      throw new SourceError(thrown.message, this.source, { start, end: start }, thrown.report.class);
    }
  }
}
