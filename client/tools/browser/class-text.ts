/** Reads the class definitions that people write. They are parsed and never run, so accepting one does nothing else. */
import type { Shape } from "../../../shared/syntax/class-shape.ts";
import { parseScript } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { Expression, Message, Span, Statement } from "../../../shared/syntax/tree.ts";

/** Pharo's fluid keywords, and those of the older `subclass:` message. */
const fields: Readonly<Record<string, keyof Shape>> = {
  "<<": "name",
  "subclass:": "name",
  "slots:": "slots",
  "instanceVariableNames:": "slots",
  "sharedVariables:": "classVariables",
  "classVariableNames:": "classVariables",
  "package:": "package",
  "category:": "package",
};
const unaryMessages = new Set(["class", "install"]);

class DefinitionReader {
  readonly #source: string;
  readonly #given = new Map<keyof Shape, Expression>();
  readonly superclass: string;

  constructor(source: string, allowed: readonly (keyof Shape)[]) {
    this.#source = source;
    const [statement, extra] = parseScript(source).body.statements;
    if (extra) this.#fail("A definition is one statement. Run other code in the workspace.", extra);
    let node: Statement | undefined = statement;
    for (; node?.kind === "send" || node?.kind === "cascade"; node = node.receiver) {
      for (const message of node.kind === "send" ? [node.message] : node.messages)
        this.#read(message, allowed);
    }
    if (node?.kind !== "variable") this.#fail("Begin with the superclass, as in Object << #Pump.", node);
    this.superclass = node.name;
  }

  text(field: keyof Shape, advice: string): string {
    const node = this.#given.get(field);
    return node ? this.#textOf(node) : this.#fail(advice);
  }

  names(field: keyof Shape): string[] {
    const node = this.#given.get(field);
    if (!node) return [];
    const list = node.kind === "literal" ? node.literal : node;
    const items = "elements" in list ? list.elements : [node];
    return items.flatMap((item) => this.#textOf(item).match(/\S+/g) ?? []);
  }

  #read({ selector, selectorParts, arguments: values }: Message, allowed: readonly (keyof Shape)[]): void {
    if (unaryMessages.has(selector)) return;
    for (const [index, part] of selectorParts.entries()) {
      const keyword = this.#source.slice(part.start, part.end);
      const [field, value] = [fields[keyword], values[index]];
      if (!field || !value || !allowed.includes(field))
        this.#fail(`${keyword} is no part of this definition. Remove it.`, part);
      this.#given.set(field, value);
    }
  }

  #textOf(node: Expression): string {
    if (node.kind === "literal" && (node.literal.type === "symbol" || node.literal.type === "string"))
      return node.literal.value;
    return this.#fail("Write a name here, as a symbol such as #level or as a string.", node);
  }

  #fail(message: string, span: Span = { start: 0, end: 0 }): never {
    throw new SourceError(message, this.#source, span);
  }
}

/** @throws SourceError at the first mistake. */
export function readShape(source: string): Shape & { readonly superclass: string } {
  const reader = new DefinitionReader(source, ["name", "slots", "classVariables", "package"]);
  return {
    name: reader.text("name", "Name the class, as in Object << #Pump."),
    superclass: reader.superclass,
    slots: reader.names("slots"),
    classVariables: reader.names("classVariables"),
    package: reader.text("package", "Name the package, as in package: 'Plant'."),
  };
}

/** @throws SourceError at the first mistake. */
export function readClassSlots(source: string): string[] {
  return new DefinitionReader(source, ["name", "slots"]).names("slots");
}
