import { Refusal } from "../../../shared/refusal.ts";
import type { Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { compileMethod } from "../compiler/compile.ts";
import { findClass } from "../runtime/globals.ts";
import { refuse } from "./class-rules.ts";
import { defineClass, installMethod, suspendOverride } from "./editing.ts";
import { homeOf, superclassesFirst } from "./library-loader.ts";

export interface LoadProblem {
  readonly definition: Definition;
  readonly message: string;
  /** Where in a method's source the mistake is. */
  readonly offset?: number;
}

/** Brings back users' classes and methods, given in any order, and answers those that no longer load. */
export function loadStoredCode(definitions: readonly Definition[], safeMode: boolean): LoadProblem[] {
  const methods = definitions.filter((each) => each.kind === "method");
  return [...superclassesFirst(definitions), ...methods].flatMap((definition) => {
    try {
      if (definition.kind === "class") defineClass(definition);
      else loadMethod(definition, safeMode);
      return [];
    } catch (thrown) {
      if (thrown instanceof SourceError)
        return [{ definition, message: thrown.message, offset: thrown.span.start }];
      if (thrown instanceof Refusal) return [{ definition, message: thrown.message }];
      throw thrown;
    }
  });
}

function loadMethod(definition: MethodDefinition, safeMode: boolean): void {
  const { className, selector, source } = definition;
  if (!findClass(className)) refuse(`${selector} needs its class ${className}, which is not defined.`);
  const home = homeOf(definition);
  const isOverride =
    home.instanceSide.origin === "library" &&
    home.lineage().some((each) => each.libraryMethods.has(selector));
  if (safeMode && isOverride) {
    suspendOverride(home, selector);
    return;
  }
  // Installed even if it does not compile, so that its author can still read it, repair it or remove it.
  installMethod(home, definition);
  compileMethod(source, home);
}
