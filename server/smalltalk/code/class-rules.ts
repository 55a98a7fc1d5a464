import { Refusal } from "../../../shared/refusal.ts";
import type { ClassDefinition } from "../../../shared/syntax/definitions.ts";
import { isCapitalized, isVariableName } from "../../../shared/syntax/selectors.ts";
import type { SmalltalkClass } from "../runtime/behavior.ts";
import { findClass, globals } from "../runtime/globals.ts";
import { familyOf } from "./class-builder.ts";

export function refuse(message: string): never {
  throw new Refusal("Error", message);
}

/** @throws Refusal if a user may not define this class, or change the one of its name into it. */
export function checkClassDefinition(definition: ClassDefinition): void {
  const { name, classVariables } = definition;
  for (const each of [name, ...classVariables]) checkSharedName(each);
  const existing = findClass(name);
  if (existing) checkIsUsers(existing);
  else checkIsFree(name);

  const superclass = checkedSuperclass(definition, existing);
  const heirs = existing ? familyOf(existing).slice(1) : [];
  const relatives = [...superclass.lineage(), ...heirs].map((each) => each.instanceSide.definition);
  checkSlots(definition, relatives, "slots");
  checkSlots(definition, relatives, "classSlots");
  const repeated = classVariables.find((each, index) => classVariables.indexOf(each) < index);
  if (repeated) refuse(`${name} names the class variable ${repeated} twice. Remove one.`);
  // Under a new superclass, the slots of the subclasses meet new rivals too.
  const ancestors = superclass.lineage().map((each) => each.instanceSide.definition);
  for (const heir of heirs) {
    checkSlots(heir.definition, ancestors, "slots");
    checkSlots(heir.definition, ancestors, "classSlots");
  }
}

export function checkSharedName(name: string): void {
  if (isVariableName(name) && isCapitalized(name)) return;
  refuse(`'${name}' cannot name a class or a class variable. Use a capital, then letters and digits.`);
}

export function checkIsFree(name: string): void {
  if (globals.at(name) !== undefined) refuse(`${name} is already a global. Choose another name.`);
}

export function checkIsUsers({ name, origin }: SmalltalkClass): void {
  if (origin === "library") refuse(`${name} belongs to the library. Add methods to it, or make a subclass.`);
}

function checkedSuperclass(
  definition: ClassDefinition,
  existing: SmalltalkClass | undefined,
): SmalltalkClass {
  const superclass = findClass(definition.superclass ?? "");
  if (!superclass)
    refuse(`${definition.name} needs its superclass ${definition.superclass}, which is not defined.`);
  if (superclass.isBuiltIn) refuse(`${superclass.name} cannot have subclasses. Keep one in a slot instead.`);
  if (existing && superclass.includesBehavior(existing))
    refuse(`${definition.name} cannot inherit from itself.`);
  return superclass;
}

function checkSlots(
  definition: ClassDefinition,
  relatives: readonly ClassDefinition[],
  side: "slots" | "classSlots",
): void {
  const names = definition[side];
  names.forEach((name, index) => {
    if (!isVariableName(name)) refuse(`'${name}' cannot name a slot. Use a letter, then letters and digits.`);
    const rival =
      names.indexOf(name) < index ? definition : relatives.find((each) => each[side].includes(name));
    if (rival) refuse(`${rival.name} already has a slot named ${name}. Choose another name.`);
  });
}
