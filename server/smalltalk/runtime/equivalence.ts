import { toBoolean } from "./conversions.ts";
import { send } from "./dispatch.ts";
import { classOf } from "./globals.ts";
import type { Equivalence } from "./hashed-storage.ts";
import { MutableString } from "./mutable-string.ts";
import { compare } from "./numbers/arithmetic.ts";
import {
  doubleOf,
  float,
  isNumber,
  type Numeric,
  ratioOf,
  WholeFloat,
  wholeNumber,
} from "./numbers/tower.ts";
import type { Value } from "./values.ts";

/** `==`. Floats are immediate values in Pharo, so the box around a whole one must not show. */
export function identical(first: Value, second: Value): boolean {
  return (
    first === second ||
    (first instanceof WholeFloat && second instanceof WholeFloat && first.value === second.value)
  );
}

/** Equal numbers share a token whatever their classes. A ratio that no float equals has none. */
function numberToken(value: Numeric): Value | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value === "number") return Number.isInteger(value) ? wholeNumber(value) : value;
  if (value instanceof WholeFloat) return value.value;
  const { numerator, denominator } = ratioOf(value);
  if (denominator === 1n) return Number.isSafeInteger(Number(numerator)) ? Number(numerator) : numerator;
  const nearest = doubleOf(value);
  return compare(value, float(nearest)) === 0 ? nearest : undefined;
}

function comparesByIdentity(value: Value): boolean {
  return classOf(value).lookUp("=")?.definition.className === "Object";
}

export const equality: Equivalence = {
  tokenOf(key) {
    if (typeof key === "string" || Number.isSafeInteger(key)) return key;
    if (key instanceof MutableString) return key.text;
    if (isNumber(key)) return numberToken(key);
    return comparesByIdentity(key) ? key : undefined;
  },
  hashOf: (key) => send(key, "hash"),
  areEqual: (first, second) => toBoolean(send(first, "=", second)),
};

export const identity: Equivalence = {
  tokenOf: (key) => (key instanceof WholeFloat ? undefined : key),
  hashOf: (key) => (key instanceof WholeFloat ? key.value : key),
  areEqual: identical,
};
