import { Refusal } from "../../../shared/refusal.ts";
import type { ClassDefinition } from "../../../shared/syntax/definitions.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { checkIsCurrent, defineClass, defineMethod, removeClass, removeMethod } from "../code/editing.ts";
import { renameClass } from "../code/renaming.ts";
import { type Behavior, Metaclass, SmalltalkClass } from "../runtime/behavior.ts";
import { fromText, isText, toArray, toText, wrongKind } from "../runtime/conversions.ts";
import { findClass } from "../runtime/globals.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import type { Value } from "../runtime/values.ts";
import type { Binding } from "../runtime/variables.ts";

/** Names come in one string, or in a collection. */
function namesIn(list: Value): string[] {
  return isText(list) ? (toText(list).match(/\S+/g) ?? []) : toArray(list).map(toText);
}

function classVariable(owner: SmalltalkClass, key: Value): Binding {
  const name = toText(key);
  const pools = owner.lineage().map((each) => each.instanceSide.classVariables);
  const binding = pools.find((pool) => pool.has(name))?.get(name);
  return binding ?? signal("NotFound", `${owner.name} has no class variable named ${name}.`);
}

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
    return editing(() => {
      checkIsCurrent(self);
      return defineClass(definition);
    });
  },
  "Class.comment": (self: SmalltalkClass) => fromText(self.definition.comment),
  "Class.comment:": (self: SmalltalkClass, comment) => amend(self, { comment: toText(comment) }),
  "Class.packageName": (self: SmalltalkClass) => self.definition.package,
  "Class.classVarNames": (self: SmalltalkClass) => [...self.definition.classVariables],
  "Class.removeFromSystem": (self: SmalltalkClass) => editing(() => removeClass(self)),
  "Class.rename:": (self: SmalltalkClass, name) => editing(() => renameClass(self, toText(name))),
  "Class.superclass:": (self: SmalltalkClass, superclass) => {
    if (!(superclass instanceof SmalltalkClass)) return wrongKind("a class", superclass);
    editing(() => checkIsCurrent(superclass));
    return amend(self, { superclass: superclass.name });
  },
  "Class.classVarNames:": (self: SmalltalkClass, names) => amend(self, { classVariables: namesIn(names) }),
  "Class.readClassVariableNamed:": (self: SmalltalkClass, name) => classVariable(self, name).value,
  "Class.writeClassVariableNamed:value:": (self: SmalltalkClass, name, value) => {
    classVariable(self, name).value = value;
  },
  "Behavior.slotNames:": (self: Behavior, names) =>
    amend(self.instanceSide, { [self instanceof Metaclass ? "classSlots" : "slots"]: namesIn(names) }),
  "Behavior.compile:classified:": (self: Behavior, source, protocol) =>
    editing(() => defineMethod(self, toText(source), toText(protocol))),
  "Behavior.removeSelector:": (self: Behavior, selector) =>
    editing(() => removeMethod(self, toText(selector))),
};
