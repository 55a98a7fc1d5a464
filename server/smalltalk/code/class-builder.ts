/** Gives classes the shape that their definitions describe. It checks nothing; `class-rules.ts` does. */

import type { ClassDefinition } from "../../../shared/syntax/definitions.ts";
import { type Behavior, type Layout, SmalltalkClass } from "../runtime/behavior.ts";
import { unlinkBehavior } from "../runtime/dispatch.ts";
import { allClasses, classNamed, findClass } from "../runtime/globals.ts";
import { slotKey } from "../runtime/mangling.ts";
import { builtInPrototypes, hasBuiltInInstances } from "../runtime/representations.ts";
import { nil, SmalltalkObject } from "../runtime/values.ts";
import { deriveValueMethods } from "./value-methods.ts";

let slotGenerations = 0;

/** The class is not yet a global. */
export function newClass(definition: ClassDefinition, origin: SmalltalkClass["origin"]): SmalltalkClass {
  const prototype = builtInPrototypes.get(definition.name) ?? Object.create(SmalltalkObject.prototype);
  const created = new SmalltalkClass(definition, origin, prototype);
  takeShape(created);
  created.isBuiltIn = hasBuiltInInstances(created);
  return created;
}

/** A class and all that inherit from it, each after its superclass. */
export function familyOf(ancestor: SmalltalkClass): SmalltalkClass[] {
  const members = allClasses().filter((each) => each.includesBehavior(ancestor));
  return members.sort((first, second) => first.lineage().length - second.lineage().length);
}

export function redefine(changed: SmalltalkClass, definition: ClassDefinition): void {
  const family = familyOf(changed);
  changed.definition = definition;
  for (const member of family) takeShape(member);
}

/** Answers a function that gives the family its present shape again, and so brings back slots' values. */
export function shapeRestorer(ancestor: SmalltalkClass): () => void {
  const restorers = familyOf(ancestor).flatMap((member) => {
    const { definition, classVariables } = member;
    return [member, member.metaclass].map((side) => {
      const { superclass, layout } = side;
      return () => {
        Object.assign(member, { definition, classVariables });
        Object.assign(side, { superclass, layout });
        discardCode(side);
      };
    });
  });
  return () => {
    for (const restore of restorers) restore();
  };
}

export function discardCode(behavior: Behavior): void {
  for (const method of behavior.userMethods.values()) method.discardCode();
  deriveValueMethods(behavior);
  unlinkBehavior(behavior);
}

function takeShape(target: SmalltalkClass): void {
  const { superclass: superclassName, slots, classSlots, classVariables } = target.definition;
  const superclass = superclassName === null ? undefined : classNamed(superclassName);
  target.superclass = superclass;
  target.metaclass.superclass = superclass?.metaclass ?? findClass("Class");
  target.layout = layoutOf(target, slots);
  target.metaclass.layout = layoutOf(target.metaclass, classSlots);
  target.classVariables = new Map(
    classVariables.map((name) => [name, target.classVariables.get(name) ?? { value: nil }]),
  );
  discardCode(target);
  discardCode(target.metaclass);
}

/** A user's slot gets a key never used before, so that it cannot show what a removed namesake held. */
function layoutOf(behavior: Behavior, ownSlots: readonly string[]): Layout {
  const keyOf = (name: string) =>
    behavior.instanceSide.origin === "library"
      ? slotKey(name)
      : (behavior.layout.get(name) ?? slotKey(name, ++slotGenerations));
  return new Map([
    ...(behavior.superclass?.layout ?? []),
    ...ownSlots.map((name) => [name, keyOf(name)] as const),
  ]);
}
