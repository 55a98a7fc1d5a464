/** What keeps the slots of a Value from changing. No other class's code comes here. */
import type { Behavior } from "./behavior.ts";
import { classOf } from "./globals.ts";
import { signal } from "./signals.ts";
import type { SmalltalkObject } from "./values.ts";

const isBuilt = Symbol("is built");

export type Buildable = SmalltalkObject & { [isBuilt]?: true };

export function isValueClass(behavior: Behavior): boolean {
  return behavior.lineage().some(({ name }) => name === "Value");
}

export function beImmutable(value: Buildable): void {
  value[isBuilt] = true;
}

export function isImmutable(value: Buildable): boolean {
  return value[isBuilt] === true;
}

export function checkMutable(value: Buildable, slot: string): void {
  if (!isImmutable(value)) return;
  const message = `${classOf(value).name} is a Value, so its ${slot} cannot change. Make another with copyWith:.`;
  signal("ModificationForbidden", message);
}
