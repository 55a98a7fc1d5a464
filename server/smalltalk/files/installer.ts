import { isDeepStrictEqual } from "node:util";
import { classNameOf } from "../../../shared/code/packages.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { type ClassDefinition, codeIdOf, type Definition } from "../../../shared/syntax/definitions.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { refuse } from "../code/class-rules.ts";
import { defineClass, defineMethod } from "../code/editing.ts";
import { homeOf, superclassesFirst } from "../code/library-loader.ts";
import { compileMethod } from "../compiler/compile.ts";
import { findClass } from "../runtime/globals.ts";
import type { Value } from "../runtime/values.ts";
import { Variables } from "../runtime/variables.ts";
import { type DoIt, type Entry, placeOfStep, refuseLoad } from "./code-file.ts";
import { runDoIt } from "./do-its.ts";
import { currentVersionOf } from "./users-code.ts";

interface Problem {
  readonly entry: Entry;
  readonly refusal: Refusal;
}

function refuseFor(problems: readonly Problem[]): never {
  const brokenClasses = new Set(problems.map(({ entry }) => codeIdOf(entry.definition)));
  const causes = problems.filter(
    ({ entry: { definition } }) => definition.kind === "class" || !brokenClasses.has(definition.className),
  );
  return refuseLoad(
    ...causes.map(({ entry, refusal }) => {
      const offset = refusal instanceof SourceError ? refusal.span.start : 0;
      return `${placeOfStep(entry, offset)}: ${refusal.message}`;
    }),
  );
}

/** Takes from a class the slots that it is about to lose, so that a relative can take them over. */
export function narrowClass({
  name,
  slots,
  classSlots,
}: Pick<ClassDefinition, "name" | "slots" | "classSlots">): void {
  const existing = findClass(name);
  if (existing?.origin !== "user") return;
  const { definition } = existing;
  const narrowed = {
    ...definition,
    slots: definition.slots.filter((slot) => slots.includes(slot)),
    classSlots: definition.classSlots.filter((slot) => classSlots.includes(slot)),
  };
  if (!isDeepStrictEqual(narrowed, definition)) defineClass(narrowed);
}

/** Puts the code of one load into the system. Its refusals end the script, which takes all of it back. */
export class Installer {
  /** The classes that were sent `initialize`. */
  readonly initialized: string[] = [];
  readonly #variables = new Variables();
  readonly #changed = new Set<string>();
  #problems: Problem[] = [];
  #hasReshaped = false;

  /** What does not fit yet is tried again with the next call, since a do-it may bring what it needs. */
  define(given: readonly Entry[]): void {
    const all = [...this.#problems.map(({ entry }) => entry), ...given];
    const latest = new Map(all.map((entry) => [codeIdOf(entry.definition), entry]));
    const entries = [...latest.values()];
    const classes = superclassesFirst(entries.map(({ definition }) => definition));
    for (const { definition, stated } of entries) {
      const current = definition.kind === "class" && currentVersionOf(definition);
      if (!current || isDeepStrictEqual(current, definition)) continue;
      this.#hasReshaped = true;
      if (!stated) narrowClass(definition);
    }
    this.#problems = [
      ...classes.flatMap(({ name }) => latest.get(name) ?? []),
      ...entries.filter(({ definition }) => definition.kind === "method"),
    ].flatMap((entry) => this.#attempt(entry));
    const hopeless = this.#problems.filter(({ refusal }) => refusal.report.class === "SyntaxError");
    if (hopeless.length > 0) refuseFor(hopeless);
  }

  checkAllIsDefined(): void {
    if (this.#problems.length > 0) refuseFor(this.#problems);
  }

  run(doIt: DoIt): Value {
    const outcome = runDoIt(doIt.text, this.#variables);
    if ("value" in outcome) return outcome.value;
    // A definition that failed before it is the likelier cause.
    this.checkAllIsDefined();
    return refuseLoad(`${placeOfStep(doIt, outcome.offset)}: ${outcome.problem}`);
  }

  /** Runs a script of the loader's own, and blames a failure on a definition. */
  runFor(entry: Entry, text: string): Value {
    return this.run({ text, file: entry.file, offsetInFile: () => entry.offsetInFile(0) });
  }

  /** As when Pharo loads a package: a class-side initialize that is new or changed is sent. */
  initialize(entries: readonly Entry[]): void {
    const definitions = entries.map(({ definition }) => definition);
    const byId = new Map(entries.map((entry) => [codeIdOf(entry.definition), entry]));
    for (const name of new Set([...superclassesFirst(definitions), ...definitions].map(classNameOf))) {
      const id = codeIdOf({ className: name, side: "class", selector: "initialize" });
      const entry = byId.get(id);
      if (!entry || !this.#changed.has(id)) continue;
      this.runFor(entry, `${name} initialize`);
      this.initialized.push(name);
    }
  }

  #attempt(entry: Entry): Problem[] {
    try {
      const current = currentVersionOf(entry.definition);
      const wanted =
        entry.stated && current?.kind === "class" ? { ...current, ...entry.stated } : entry.definition;
      this.#install(wanted, isDeepStrictEqual(wanted, current));
      return [];
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      return [{ entry, refusal }];
    }
  }

  /** What is the same is left alone, and so stays out of the change log. */
  #install(definition: Definition, isSame: boolean): void {
    if (definition.kind === "class") {
      if (!isSame) defineClass(definition);
      return;
    }
    const { className, selector, source, protocol } = definition;
    if (!findClass(className)) refuse(`${selector} needs its class ${className}, which is not defined.`);
    if (!isSame) {
      defineMethod(homeOf(definition), source, protocol);
      this.#changed.add(codeIdOf(definition));
    } else if (this.#hasReshaped) {
      // It may use a slot that has just gone.
      compileMethod(source, homeOf(definition));
    }
  }
}
