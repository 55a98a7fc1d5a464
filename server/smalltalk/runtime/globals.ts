import { type Behavior, prototypeClassOf, SmalltalkClass } from "./behavior.ts";
import type { Value } from "./values.ts";
import { Variables } from "./variables.ts";

export const globals = new Variables();

export function findClass(name: string): SmalltalkClass | undefined {
  const value = globals.at(name);
  return value instanceof SmalltalkClass && value.name === name ? value : undefined;
}

/** For names that the program itself relies on; a missing one is a bug. */
export function classNamed(name: string): SmalltalkClass {
  const found = findClass(name);
  if (!found) throw new Error(`No package defines the class ${name}.`);
  return found;
}

/** Whether scripts must leave a global as it is. */
export function isFixedGlobal(name: string): boolean {
  return findClass(name) !== undefined || name === "Smalltalk" || name === "Transcript";
}

export function allClasses(): SmalltalkClass[] {
  return globals.names().flatMap((name) => findClass(name) ?? []);
}

export function allBehaviors(): Behavior[] {
  return allClasses().flatMap((each) => [each, each.metaclass]);
}

export function subclassesOf(parent: Behavior): Behavior[] {
  return allBehaviors().filter(({ superclass }) => superclass === parent);
}

export function classOf(value: Value): Behavior {
  switch (typeof value) {
    case "number":
      return classNamed(Number.isSafeInteger(value) ? "SmallInteger" : "Float");
    case "bigint":
      return classNamed(value > 0n ? "LargePositiveInteger" : "LargeNegativeInteger");
    case "boolean":
      return classNamed(value ? "True" : "False");
    default:
      return prototypeClassOf(value);
  }
}
