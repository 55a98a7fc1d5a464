import { definitionAfter, type Edit, renameIn, usersCodeIn } from "../../../shared/change-log/edits.ts";
import { type Direction, Replay } from "../../../shared/change-log/replay.ts";
import type { Model } from "../../../shared/model/model.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { type ClassDefinition, codeIdOf, type Definition } from "../../../shared/syntax/definitions.ts";
import { refuse } from "../../smalltalk/code/class-rules.ts";
import { defineClass, defineMethod, removeClass, removeMethod } from "../../smalltalk/code/editing.ts";
import { journal } from "../../smalltalk/code/journal.ts";
import { homeOf, superclassesFirst } from "../../smalltalk/code/library-loader.ts";
import { renameClass } from "../../smalltalk/code/renaming.ts";
import type { SmalltalkClass } from "../../smalltalk/runtime/behavior.ts";
import { findClass } from "../../smalltalk/runtime/globals.ts";

type Step = readonly [subject: Definition, perform: () => unknown];

/** The records lag behind the running script. */
function presentCode(model: Model): Map<string, Definition> {
  const code = usersCodeIn(model);
  for (const change of journal.changes()) {
    const definition = definitionAfter(change);
    if (definition) code.set(codeIdOf(change), definition);
    else code.delete(codeIdOf(change));
  }
  return code;
}

function classCalled(name: string): SmalltalkClass {
  return findClass(name) ?? refuse(`The class ${name} is not defined. Bring that back too.`);
}

/** Slots go before any comes, so that one can move between a class and its subclass. */
function shedSlots(present: ClassDefinition, wanted: Definition | null): void {
  const kept = (side: "slots" | "classSlots"): string[] =>
    present[side].filter((name) => wanted?.kind === "class" && wanted[side].includes(name));
  defineClass({ ...present, slots: kept("slots"), classSlots: kept("classSlots") });
}

function* stepsOf(round: readonly Edit[]): Generator<Step> {
  const rename = round[0] && renameIn(round[0]);
  if (rename) {
    yield [round[0]?.before as Definition, () => renameClass(classCalled(rename.from), rename.to)];
    return;
  }
  const wanted = round.flatMap(({ after }) => after ?? []);
  const unwanted = round.flatMap(({ before, after }) => (before && !after ? before : []));
  for (const { before, after } of round) {
    if (before?.kind === "class") yield [before, () => shedSlots(before, after)];
    else if (before && !after) yield [before, () => removeMethod(homeOf(before), before.selector)];
  }
  for (const each of superclassesFirst(wanted)) yield [each, () => defineClass(each)];
  for (const each of wanted) {
    if (each.kind !== "method") continue;
    yield [each, () => classCalled(each.className) && defineMethod(homeOf(each), each.source, each.protocol)];
  }
  for (const each of superclassesFirst(unwanted).reverse())
    yield [each, () => removeClass(classCalled(each.name))];
}

/**
 * Reverts or reapplies entries, and answers the targets whose later changes that overwrote.
 * @throws Refusal, which no handler sees, so that the script fails as a whole and is never left half done.
 */
export function replay(direction: Direction, ids: readonly number[], model: Model): ReadonlySet<string> {
  const { rounds, overwritten } = new Replay(direction, ids, model, presentCode(model));
  for (const [subject, perform] of rounds.flatMap((round) => [...stepsOf(round)])) {
    try {
      perform();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      refuse(`Cannot ${direction} the change to ${codeIdOf(subject)}. ${thrown.message}`);
    }
  }
  return overwritten;
}
