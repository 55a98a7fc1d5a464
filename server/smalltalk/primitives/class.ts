import { Refusal } from "../../../shared/refusal.ts";
import type { ClassDefinition } from "../../../shared/syntax/definitions.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { checkIsCurrent, defineClass, defineMethod, removeClass, removeMethod } from "../code/editing.ts";
import type { Behavior, Metaclass, SmalltalkClass } from "../runtime/behavior.ts";
import { fromText, toText } from "../runtime/conversions.ts";
import { findClass } from "../runtime/globals.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import type { Value } from "../runtime/values.ts";

const namesIn = (list: Value): string[] => toText(list).match(/\S+/g) ?? [];

/** Turns an edit's refusal into an exception that the script can handle. */
function editing<Result>(edit: () => Result): Result {
  try {
    return edit();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { line, column } = thrown.report;
    const place = thrown instanceof SourceError ? `In the method, at line ${line}, column ${column}: ` : "";
    return signal(thrown.report.class, place + thrown.message);
  }
}

function amend(amended: SmalltalkClass, changes: Partial<ClassDefinition>): void {
  editing(() => {
    checkIsCurrent(amended);
    defineClass({ ...amended.definition, ...changes });
  });
}

export const classPrimitives: PrimitiveTable = {
  "Class.subclass:instanceVariableNames:classVariableNames:package:": (
    self: SmalltalkClass,
    name,
    slots,
    classVariables,
    packageName,
  ) => {
    const previous = findClass(toText(name))?.definition;
    const definition: ClassDefinition = {
      kind: "class",
      name: toText(name),
      superclass: self.name,
      slots: namesIn(slots),
      classVariables: namesIn(classVariables),
      classSlots: previous?.classSlots ?? [],
      package: toText(packageName),
      comment: previous?.comment ?? "",
    };
    return editing(() => defineClass(definition));
  },
  "Class.comment": (self: SmalltalkClass) => fromText(self.definition.comment),
  "Class.comment:": (self: SmalltalkClass, comment) => amend(self, { comment: toText(comment) }),
  "Class.packageName": (self: SmalltalkClass) => self.definition.package,
  "Class.classVarNames": (self: SmalltalkClass) => [...self.definition.classVariables],
  "Class.removeFromSystem": (self: SmalltalkClass) => editing(() => removeClass(self)),
  "Metaclass.instanceVariableNames:": (self: Metaclass, slots) =>
    amend(self.instanceSide, { classSlots: namesIn(slots) }),
  "Behavior.compile:classified:": (self: Behavior, source, protocol) =>
    editing(() => defineMethod(self, toText(source), toText(protocol))),
  "Behavior.removeSelector:": (self: Behavior, selector) =>
    editing(() => removeMethod(self, toText(selector))),
};
