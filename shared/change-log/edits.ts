import type { Model } from "../model/model.ts";
import type { CodeChangeRecord } from "../model/tool-records.ts";
import { type CodeChange, codeIdOf, type Definition } from "../syntax/definitions.ts";

/** What became of one class or method. */
export type Edit = Pick<CodeChangeRecord, "before" | "after">;

/** The class or method as it last was. No edit lacks both sides. */
export const subjectOf = ({ before, after }: Edit): Definition => (after ?? before) as Definition;

export const classNameOf = (code: Definition): string => (code.kind === "class" ? code.name : code.className);

export function definitionAfter(change: CodeChange): Definition | null {
  return change.kind === "class" || change.kind === "method" ? change : null;
}

/** The users' classes and methods, by id. */
export function usersCodeIn(model: Model): Map<string, Definition> {
  return new Map(Array.from(model.all("code"), ({ id, definition }) => [id, definition]));
}

/** The fields in which `to` differs from `from`, with the values that they have in `to`. */
export function differences(from: Definition, to: Definition): object {
  const differs = ([field, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(Reflect.get(from, field));
  return Object.fromEntries(Object.entries(to).filter(differs));
}

export function changedFields({ before, after }: Edit): string[] {
  return before && after ? Object.keys(differences(before, after)) : [];
}

export function changesAnything(edit: Edit): boolean {
  return edit.before && edit.after ? changedFields(edit).length > 0 : edit.before !== edit.after;
}

export function renameIn({ before, after }: Edit): { from: string; to: string } | undefined {
  const isRename = before?.kind === "class" && after?.kind === "class" && before.name !== after.name;
  return isRename ? { from: before.name, to: after.name } : undefined;
}

/** Where definitions are filed once classes have new names, by id. Sources stay as they are. */
export function refiled(
  definitions: Iterable<Definition>,
  newNames: ReadonlyMap<string, string>,
): Map<string, Definition> {
  const nameFor = (name: string): string => newNames.get(name) ?? name;
  const moved = Array.from(definitions, (code): Definition => {
    if (code.kind === "method") return { ...code, className: nameFor(code.className) };
    return { ...code, name: nameFor(code.name), superclass: code.superclass && nameFor(code.superclass) };
  });
  return new Map(moved.map((code) => [codeIdOf(code), code]));
}
