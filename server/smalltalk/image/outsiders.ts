import { findClass, globals, isFixedGlobal } from "../runtime/globals.ts";
import type { Value } from "../runtime/values.ts";

/** Objects that stand for something outside the graph, such as elements. */
export interface Outsiders {
  /** Asked once about each object that is a row of slots. */
  nameOf(value: Value): readonly [kind: string, key: string | number] | undefined;
  named(kind: string, key: string | number): Value | undefined;
}

const globalKind = "global";

/** Adds `Smalltalk` and `Transcript`, which every boot makes anew. */
export function withFixedGlobals(outsiders: Outsiders): Outsiders {
  const names = globals.names().filter((name) => isFixedGlobal(name) && !findClass(name));
  const fixed = new Map(names.map((name) => [globals.at(name), [globalKind, name] as const]));
  return {
    nameOf: (value) => fixed.get(value) ?? outsiders.nameOf(value),
    named: (kind, key) => (kind === globalKind ? globals.at(String(key)) : outsiders.named(kind, key)),
  };
}
