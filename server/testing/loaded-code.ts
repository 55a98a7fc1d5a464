import type { Definition } from "../../shared/syntax/definitions.ts";
import { codeIdOf } from "../../shared/syntax/definitions.ts";
import type { PlacedDefinition } from "../smalltalk/code/tonel.ts";
import { placeIn, type SourceFile } from "./source-files.ts";

/** The classes and methods that the user's files define, and where each is written. */
export class LoadedCode {
  readonly #byId = new Map<string, PlacedDefinition & { readonly file: SourceFile }>();

  add(file: SourceFile, placed: PlacedDefinition): void {
    this.#byId.set(codeIdOf(placed.definition), { ...placed, file });
  }

  /** A script holds a method as a string, with its quotes doubled. One that it computes has no better place than the top. */
  addFromScript(file: SourceFile, definition: Definition): void {
    const quoted = (text: string): string => text.replaceAll("'", "''");
    const source = definition.kind === "method" ? definition.source : undefined;
    const start = source === undefined ? -1 : file.text.indexOf(`'${quoted(source)}'`);
    const offsetInFile = (offset: number): number =>
      source === undefined || start < 0 ? 0 : start + 1 + quoted(source.slice(0, offset)).length;
    this.add(file, { definition, offsetInFile });
  }

  remove(id: string): void {
    this.#byId.delete(id);
  }

  /** @param id a class's name, or a method's such as `Tank>>level` */
  placeOf(id: string, offset = 0): string | undefined {
    const found = this.#byId.get(id);
    return found && placeIn(found.file, found.offsetInFile(offset));
  }

  definitions(): Definition[] {
    return Array.from(this.#byId.values(), ({ definition }) => definition);
  }

  /** The classes that are defined or extended. */
  classNames(): string[] {
    return [
      ...new Set(this.definitions().map((each) => (each.kind === "class" ? each.name : each.className))),
    ];
  }
}
