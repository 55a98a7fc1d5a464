import type { Definition } from "../syntax/definitions.ts";

/** Has the users' methods on library classes whose protocol names no package. */
export const extensionsPackage = "Extensions";

export function classNameOf(definition: Definition): string {
  return definition.kind === "class" ? definition.name : definition.className;
}

/**
 * Tells the package of each of the users' classes and methods. A method belongs to the one that its protocol
 * names after a star, in any case of letters, and else to that of its class.
 */
export function packageFinder(
  usersCode: readonly Definition[],
  furtherPackages: readonly string[] = [],
): (definition: Definition) => string {
  const byClass = new Map(
    usersCode.flatMap((each) => (each.kind === "class" ? [[each.name, each.package]] : [])),
  );
  const known = new Set([...byClass.values(), ...furtherPackages].sort());
  const byLowerCase = new Map(Array.from(known, (name) => [name.toLowerCase(), name]));
  return (definition) => {
    if (definition.kind === "class") return definition.package;
    const named = /^\*(.+)/s.exec(definition.protocol)?.[1];
    if (named === undefined) return byClass.get(definition.className) ?? extensionsPackage;
    return known.has(named) ? named : (byLowerCase.get(named.toLowerCase()) ?? named);
  };
}

/** The groups come in the order of their keys' code units, which is the same on every machine. */
export function sortedGroups<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups].sort(([first], [second]) => (first < second ? -1 : 1));
}

/** A package's name as that of one file or folder, on any system. */
export function fileNameFor(name: string): string {
  const escaped = name.replace(
    /[\p{Cc}/\\:*?"<>|%]|^\.|[. ]$/gu,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
  return escaped || "%";
}
