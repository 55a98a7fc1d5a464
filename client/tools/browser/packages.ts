import { classNameOf, extensionsPackage, packageFinder } from "../../../shared/code/packages.ts";
import type { ClassDefinition, Definition } from "../../../shared/syntax/definitions.ts";
import type { CodeIndex } from "../state/code-index.ts";

/** The first entry in the list of packages, which is none. */
export const allClasses = "All classes";

/** Whether new code can be filed under it. */
export const isPackage = (name: string): boolean => name !== allClasses && name !== extensionsPackage;

export const byName = new Intl.Collator("en", { numeric: true }).compare;

const finders = new WeakMap<CodeIndex, ReturnType<typeof packageFinder>>();

/** Users' code is in the package with which it is filed out. */
export function packageOf(index: CodeIndex, definition: Definition): string {
  if (!index.isUsers(definition))
    return index.classes.get(classNameOf(definition))?.package ?? extensionsPackage;
  const finder =
    finders.get(index) ?? packageFinder([...index.classes.values()].filter((each) => index.isUsers(each)));
  finders.set(index, finder);
  return finder(definition);
}

/** A package is the users' if the library has nothing in it. */
export function packagesIn(index: CodeIndex): { users: string[]; library: string[] } {
  const [users, library] = [new Set<string>(), new Set<string>()];
  for (const each of [...index.classes.values(), ...index.methods])
    (index.isUsers(each) ? users : library).add(packageOf(index, each));
  const own = [...users].filter((name) => !library.has(name) && name !== extensionsPackage).sort(byName);
  return {
    users: users.has(extensionsPackage) ? [...own, extensionsPackage] : own,
    library: [...library].sort(byName),
  };
}

export function classesIn(index: CodeIndex, packageName: string): ClassDefinition[] {
  return [...index.classes.values()].filter(
    (each) => packageName === allClasses || each.package === packageName,
  );
}

/** The classes of other packages to which this one adds methods. */
export function classesExtendedBy(index: CodeIndex, packageName: string): ClassDefinition[] {
  const names = new Set(
    index.methods.filter((each) => packageOf(index, each) === packageName).map((each) => each.className),
  );
  return [...index.classes.values()].filter((each) => names.has(each.name) && each.package !== packageName);
}

/** Each class comes below its nearest ancestor among them, one step deeper. */
export function inHierarchy(
  index: CodeIndex,
  classes: readonly ClassDefinition[],
): { definition: ClassDefinition; depth: number }[] {
  const members = new Set(classes);
  const paths = classes.map((definition) => {
    const ancestry = index.lineageOf(definition.name).filter((each) => members.has(each));
    return {
      definition,
      depth: ancestry.length - 1,
      path: ancestry
        .map(({ name }) => name)
        .reverse()
        .join("\t"),
    };
  });
  return paths.sort((first, second) => byName(first.path, second.path));
}
