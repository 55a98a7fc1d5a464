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
  for (const each of [name, ...classVariables]) {
    if (!isVariableName(each) || !isCapitalized(each)) {
      refuse(`'${each}' cannot name a class or a class variable. Use a capital, then letters and digits.`);
    }
  }
  const existing = findClass(name);
  if (existing) checkIsUsers(existing);
  else if (globals.at(name) !== undefined) refuse(`${name} is already a global. Choose another name.`);

  const superclass = checkedSuperclass(definition, existing);
  const heirs = existing ? familyOf(existing).slice(1) : [];
  const relatives = [...superclass.lineage(), ...heirs].map((each) => each.instanceSide.definition);
  checkSlots(definition, relatives, "slots");
  checkSlots(definition, relatives, "classSlots");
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
