/** Between Smalltalk's values and JavaScript's. Each `to…` signals an Error for a value of another kind. */
import { Character } from "./character.ts";
import { send } from "./dispatch.ts";
import { classNamed, classOf } from "./globals.ts";
import { MutableString } from "./mutable-string.ts";
import { doubleOf, isNumber, type Numeric, wholeNumber } from "./numbers/tower.ts";
import { signal } from "./signals.ts";
import type { Block, Slots, Value } from "./values.ts";

/** Whether a value is a String or a Symbol. */
export function isText(value: Value): value is MutableString | string {
  return value instanceof MutableString || typeof value === "string";
}

export function isKindOf(value: Value, className: string): boolean {
  return classOf(value).includesBehavior(classNamed(className));
}

/** A value's printString, cut to fit in a message. */
export function describe(value: Value): string {
  const printed = send(value, "printStringLimitedTo:", 60);
  return isText(printed) ? toText(printed) : classOf(value).name;
}

/** Signals that a value is not the `expected` kind, such as "a String". */
export function wrongKind(expected: string, value: Value): never {
  return signal("Error", `Expected ${expected}, but got ${describe(value)}.`);
}

export function toText(value: Value): string {
  if (value instanceof MutableString) return value.text;
  return typeof value === "string" ? value : wrongKind("a String", value);
}

export function toCharacter(value: Value): Character {
  return value instanceof Character ? value : wrongKind("a Character", value);
}

export function toNumber(value: Value): number {
  return isNumber(value) ? doubleOf(value) : wrongKind("a number", value);
}

export function toSmallInteger(value: Value): number {
  if (typeof value === "number" && Number.isSafeInteger(value)) return value;
  return wrongKind(typeof value === "bigint" ? "a smaller integer" : "an integer", value);
}

export function toBoolean(value: Value): boolean {
  return typeof value === "boolean" ? value : wrongKind("true or false", value);
}

/** The elements of any collection but a string. An Array is answered itself, not copied. */
export function toArray(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  const elements = isKindOf(value, "Collection") && !isText(value) ? send(value, "asArray") : value;
  return Array.isArray(elements) ? elements : wrongKind("a collection", value);
}

/** A function that evaluates a block, or anything else that understands `value` and its kin. */
export function toBlock(value: Value): Block {
  if (typeof value === "function") return value;
  return (...values) => send(value, "value:".repeat(values.length) || "value", ...values);
}

export function fromText(text: string): MutableString {
  return new MutableString(text);
}

/** An Integer if the number is whole, else a Float. */
export function fromNumber(value: number): Numeric {
  return Number.isInteger(value) ? wholeNumber(value) : value;
}

/** An instance with nil in every slot, as from `basicNew`. The type argument names the slots to be used. */
export function instantiate<Name extends string = never>(className: string): Slots<Name> {
  return classNamed(className).instantiate() as Slots<Name>;
}
