import { argumentCountOf } from "../../../shared/syntax/selectors.ts";
import { nearestName } from "../../../shared/text/nearest-name.ts";
import { Behavior } from "../runtime/behavior.ts";
import { toText } from "../runtime/conversions.ts";
import { subclassesOf } from "../runtime/globals.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { nil } from "../runtime/values.ts";

export const behaviorPrimitives: PrimitiveTable = {
  "Behavior.basicNew": (self: Behavior) => (self.isBuiltIn ? undefined : self.instantiate()),
  "Behavior.name": (self: Behavior) => self.name,
  "Behavior.superclass": (self: Behavior) => self.superclass ?? nil,
  "Behavior.subclasses": subclassesOf,
  "Behavior.instanceSide": (self: Behavior) => self.instanceSide,
  "Behavior.includesBehavior:": (self: Behavior, other) =>
    other instanceof Behavior && self.includesBehavior(other),
  "Behavior.allInstVarNames": (self: Behavior) => [...self.layout.keys()],
  "Behavior.selectors": (self: Behavior) => self.selectors().sort(),
  "Behavior.canUnderstand:": (self: Behavior, selector) => self.lookUp(toText(selector)) !== undefined,
  "Behavior.compiledMethodAt:ifAbsent:": (self: Behavior, selector) => self.methodAt(toText(selector)),
  "Behavior.selectorNearest:": (self: Behavior, selector) => {
    const typed = toText(selector);
    const known = self.lineage().flatMap((each) => each.selectors().filter((other) => other !== typed));
    const argumentCount = argumentCountOf(typed);
    const alike = known.filter((each) => argumentCountOf(each) === argumentCount);
    // Any operator is one slip away from any other.
    const isOperator = argumentCount === 1 && !typed.endsWith(":");
    return isOperator ? nil : (nearestName(typed, alike) ?? nearestName(typed, known) ?? nil);
  },
};
