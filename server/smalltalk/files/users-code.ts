import type { Definition } from "../../../shared/syntax/definitions.ts";
import { homeOf } from "../code/library-loader.ts";
import { allClasses, findClass } from "../runtime/globals.ts";

/** The users' classes and methods, as the running script has them. */
export function usersCode(): Definition[] {
  return allClasses().flatMap((each) => [
    ...(each.origin === "user" ? [each.definition] : []),
    ...[...each.userMethods.values(), ...each.metaclass.userMethods.values()].map(
      ({ definition }) => definition,
    ),
  ]);
}

/** What the system has now under a definition's name. */
export function currentVersionOf(definition: Definition): Definition | undefined {
  if (definition.kind === "class") return findClass(definition.name)?.definition;
  return (
    findClass(definition.className) && homeOf(definition).userMethods.get(definition.selector)?.definition
  );
}
