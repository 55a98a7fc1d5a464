/** A user's changes to classes and methods. Each is checked, journalled and live at once, or throws a Refusal. */

import type {
  ClassDefinition,
  CodeChange,
  MethodDefinition,
  MethodName,
} from "../../../shared/syntax/definitions.ts";
import { parseMethod } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { compileMethod, recompileMethod } from "../compiler/compile.ts";
import { type Behavior, Metaclass, type SmalltalkClass } from "../runtime/behavior.ts";
import { unlinkSelector } from "../runtime/dispatch.ts";
import { findClass, globals, subclassesOf } from "../runtime/globals.ts";
import { Method } from "../runtime/method.ts";
import { signal } from "../runtime/signals.ts";
import { discardCode, newClass, redefine, shapeRestorer } from "./class-builder.ts";
import { checkClassDefinition, checkIsUsers, refuse } from "./class-rules.ts";
import { journal } from "./journal.ts";

/** The stored overrides that safe mode left out. They can still be removed, which is the point of it. */
const suspendedOverrides = new WeakMap<Behavior, Set<string>>();

export function suspendOverride(home: Behavior, selector: string): void {
  suspendedOverrides.set(home, (suspendedOverrides.get(home) ?? new Set<string>()).add(selector));
}

export function defineClass(definition: ClassDefinition): SmalltalkClass {
  checkClassDefinition(definition);
  const existing = findClass(definition.name);
  if (existing) {
    journal.record(definition, shapeRestorer(existing));
    redefine(existing, definition);
    return existing;
  }
  const created = newClass(definition, "user");
  const binding = globals.declare(definition.name);
  journal.record(definition, () => {
    binding.value = undefined;
  });
  binding.value = created;
  return created;
}

export function removeClass(removed: SmalltalkClass): void {
  checkIsCurrent(removed);
  checkIsUsers(removed);
  const [subclass] = subclassesOf(removed);
  if (subclass) refuse(`${removed.name} has the subclass ${subclass.name}. Remove that first.`);
  for (const side of [removed, removed.metaclass]) {
    for (const selector of [...side.userMethods.keys()]) removeMethod(side, selector);
  }
  const binding = globals.declare(removed.name);
  journal.record({ kind: "classRemoval", name: removed.name }, () => {
    binding.value = removed;
    discardCode(removed);
    discardCode(removed.metaclass);
  });
  binding.value = undefined;
}

/** Answers the selector. A source that does not compile leaves the old method in place. */
export function defineMethod(home: Behavior, source: string, protocol: string): string {
  checkIsCurrent(home);
  const { selector } = parseMethod(source);
  compileMethod(source, home);
  installMethod(home, { selector, protocol, source });
  return selector;
}

/** Installs a method without checking that it compiles. */
export function installMethod(
  home: Behavior,
  { selector, protocol, source }: Pick<MethodDefinition, "selector" | "protocol" | "source">,
): void {
  const definition: MethodDefinition = { kind: "method", ...methodName(home, selector), protocol, source };
  replaceMethod(home, selector, userMethod(home, definition), definition);
}

export function removeMethod(home: Behavior, selector: string): void {
  checkIsCurrent(home);
  if (home.userMethods.has(selector) || suspendedOverrides.get(home)?.has(selector)) {
    replaceMethod(home, selector, undefined, { kind: "methodRemoval", ...methodName(home, selector) });
  } else if (home.libraryMethods.has(selector)) {
    refuse(`${home.name}>>${selector} belongs to the library. Override it with compile: instead.`);
  }
}

/** A stored source may be damaged; sending the method then says so. */
function userMethod(home: Behavior, definition: MethodDefinition): Method {
  return new Method(definition, () => {
    try {
      return recompileMethod(definition.source, home);
    } catch (thrown) {
      if (!(thrown instanceof SourceError)) throw thrown;
      return signal(
        thrown.report.class,
        `${home.name}>>${definition.selector} does not compile. ${thrown.message}`,
      );
    }
  });
}

/** A variable may still hold a class that was removed or rolled back. */
export function checkIsCurrent({ instanceSide }: Behavior): void {
  if (findClass(instanceSide.name) !== instanceSide)
    refuse(`${instanceSide.name} was removed. Define it again.`);
}

function methodName(home: Behavior, selector: string): MethodName {
  return {
    className: home.instanceSide.name,
    side: home instanceof Metaclass ? "class" : "instance",
    selector,
  };
}

function replaceMethod(
  home: Behavior,
  selector: string,
  method: Method | undefined,
  change: CodeChange,
): void {
  const install = (installed: Method | undefined) => {
    installed?.discardCode();
    if (installed) home.userMethods.set(selector, installed);
    else home.userMethods.delete(selector);
    unlinkSelector(selector);
  };
  const previous = home.userMethods.get(selector);
  journal.record(change, () => install(previous));
  install(method);
}
