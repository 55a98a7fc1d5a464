import { type Edit, refiled } from "../../../shared/change-log/edits.ts";
import type { CodeChange } from "../../../shared/syntax/definitions.ts";

/** From the name that a class had before the script to the one that it has after, if that was free. */
function newNamesIn(
  edits: ReadonlyMap<string, Edit>,
  codeChanges: readonly CodeChange[],
): Map<string, string> {
  const origins = new Map<string, string>();
  for (const change of codeChanges) {
    if (change.kind !== "classRemoval") continue;
    if (change.renamedTo) origins.set(change.renamedTo, origins.get(change.name) ?? change.name);
    origins.delete(change.name);
  }
  const renames = [...origins].filter(
    ([name, origin]) => edits.get(origin)?.before && !edits.get(name)?.before,
  );
  return new Map(renames.map(([name, origin]) => [origin, name]));
}

/**
 * To the records, a rename removes a class with its methods and adds another. To people it is one change.
 * Answers the renames, and then the other edits as if they had been made under the new names.
 */
export function withRenames(edits: ReadonlyMap<string, Edit>, codeChanges: readonly CodeChange[]): Edit[] {
  const newNames = newNamesIn(edits, codeChanges);
  const stored = [...edits.values()].flatMap(({ before }) => before ?? []);
  const renames = stored.flatMap((before): Edit[] => {
    const name = before.kind === "class" && newNames.get(before.name);
    return name ? [{ before, after: { ...before, name } }] : [];
  });
  const befores = refiled(stored, newNames);
  const others = Array.from(new Set([...edits.keys(), ...befores.keys()]), (id) => ({
    before: befores.get(id) ?? null,
    after: edits.get(id)?.after ?? null,
  }));
  return [...renames, ...others];
}
