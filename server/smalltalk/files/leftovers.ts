import { packageFinder } from "../../../shared/code/packages.ts";
import { type ClassDefinition, codeIdOf, type Definition } from "../../../shared/syntax/definitions.ts";
import { removeClass, removeMethod } from "../code/editing.ts";
import { homeOf, superclassesFirst } from "../code/library-loader.ts";
import { findClass, subclassesOf } from "../runtime/globals.ts";
import { refuseLoad } from "./code-file.ts";
import { narrowClass } from "./installer.ts";
import { usersCode } from "./users-code.ts";

/** Answers the classes that still have subclasses, and so stay. */
function removeLeaves(classes: readonly ClassDefinition[]): ClassDefinition[] {
  return classes.filter(({ name }) => {
    const gone = findClass(name);
    if (gone && subclassesOf(gone).length > 0) return true;
    if (gone) removeClass(gone);
    return false;
  });
}

/**
 * Runs a load, and removes the code of these packages that it does not bring. A class that only moved to
 * another of the packages is kept, and so are its instances.
 */
export function replacing(
  packages: readonly string[],
  incoming: readonly Definition[],
  load: () => void,
): void {
  const current = usersCode();
  const packageOf = packageFinder(current, packages);
  const kept = new Set(incoming.map(codeIdOf));
  const gone = current.filter((each) => packages.includes(packageOf(each)) && !kept.has(codeIdOf(each)));
  for (const each of gone) if (each.kind === "method") removeMethod(homeOf(each), each.selector);

  // The load may give their subclasses another superclass, and their slots with it.
  const parents = removeLeaves(superclassesFirst(gone).reverse());
  for (const { name } of parents) narrowClass({ name, slots: [], classSlots: [] });
  load();
  const [stuck] = removeLeaves(parents);
  const parent = stuck && findClass(stuck.name);
  if (!parent) return;
  const heirs = subclassesOf(parent)
    .map(({ name }) => name)
    .join(", ");
  refuseLoad(
    `${stuck.name} is gone from the files of ${stuck.package}, but is the superclass of ${heirs}. Change that first.`,
  );
}
