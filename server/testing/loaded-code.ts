import { classNameOf } from "../../shared/code/packages.ts";
import type { SourceFile } from "../../shared/code/source-file.ts";
import type { Definition } from "../../shared/syntax/definitions.ts";
import { codeIdOf } from "../../shared/syntax/definitions.ts";
import { type Entry, placeOfStep } from "../smalltalk/files/code-file.ts";

/** The classes and methods that the user's files define, and where each is written. */
export class LoadedCode {
  readonly #byId = new Map<string, Entry>();

  add(entry: Entry): void {
    this.#byId.set(codeIdOf(entry.definition), entry);
  }

  /** A script holds a method as a string, with its quotes doubled. One that it computes has no better place than the top. */
  addFromScript(scripts: readonly SourceFile[], definition: Definition): void {
    const quoted = (text: string): string => text.replaceAll("'", "''");
    const source = definition.kind === "method" ? definition.source : "";
    const sought = definition.kind === "method" ? `'${quoted(source)}'` : `#${definition.name}`;
    const file = scripts.find(({ text }) => text.includes(sought)) ?? scripts[0];
    if (!file) return;
    const start = file.text.indexOf(sought);
    const offsetInFile = (offset: number): number =>
      start < 0 ? 0 : start + 1 + quoted(source.slice(0, offset)).length;
    this.add({ definition, offsetInFile, file });
  }

  /** Whether a file has this class, or this very source of the method. */
  has(definition: Definition): boolean {
    const found = this.#byId.get(codeIdOf(definition))?.definition;
    if (found?.kind === "method" && definition.kind === "method") return found.source === definition.source;
    return found !== undefined;
  }

  remove(id: string): void {
    this.#byId.delete(id);
  }

  /** @param id a class's name, or a method's such as `Tank>>level` */
  placeOf(id: string, offset = 0): string | undefined {
    const found = this.#byId.get(id);
    return found && placeOfStep(found, offset);
  }

  definitions(): Definition[] {
    return Array.from(this.#byId.values(), ({ definition }) => definition);
  }

  /** The classes that are defined or extended. */
  classNames(): string[] {
    return [...new Set(this.definitions().map(classNameOf))];
  }
}
