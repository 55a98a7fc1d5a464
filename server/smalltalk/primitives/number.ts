import { fromText, toSmallInteger } from "../runtime/conversions.ts";
import {
  add,
  checkIntegerSize,
  compare,
  divide,
  flooredQuotient,
  floorOf,
  multiply,
  subtract,
} from "../runtime/numbers/arithmetic.ts";
import { printDecimal } from "../runtime/numbers/number-text.ts";
import {
  bitLength,
  doubleOf,
  exactNumber,
  float,
  integer,
  isFiniteNumber,
  isFloat,
  isNumber,
  type Numeric,
  ratioOf,
  ScaledDecimal,
  wholeNumber,
} from "../runtime/numbers/tower.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";
import type { Value } from "../runtime/values.ts";
import { hashOfText } from "./string.ts";

/** These check their receiver too, because users can make subclasses of Number. */
const binary =
  (operation: (self: Numeric, other: Numeric) => Value | undefined): Primitive =>
  (self: Value, other) =>
    isNumber(self) && isNumber(other) ? operation(self, other) : undefined;

const finite =
  (operation: (self: Numeric, argument: Value) => Value): Primitive =>
  (self: Value, argument) =>
    isNumber(self) && isFiniteNumber(self) ? operation(self, argument) : undefined;

function toPlaces(value: Value): number {
  const places = Math.max(0, toSmallInteger(value));
  checkIntegerSize(places * Math.log2(10));
  return places;
}

/** The exponent is an integer, zero or more. */
function exactPower(base: Numeric, exponent: bigint): Numeric {
  const { numerator, denominator } = ratioOf(base);
  checkIntegerSize((Math.max(bitLength(numerator), bitLength(denominator)) - 1) * Number(exponent) || 0);
  const power = { numerator: numerator ** exponent, denominator: denominator ** exponent };
  return exactNumber(power, base instanceof ScaledDecimal ? base.scale : undefined);
}

export const numberPrimitives: PrimitiveTable = {
  "Number.+": binary(add),
  "Number.-": binary(subtract),
  "Number.*": binary(multiply),
  "Number./": binary(divide),
  "Number.//": binary((self, other) =>
    isFloat(self) || isFloat(other) ? undefined : flooredQuotient(self, other),
  ),
  "Number.<": binary((self, other) => compare(self, other) < 0),
  "Number.>": binary((self, other) => compare(self, other) > 0),
  "Number.<=": binary((self, other) => compare(self, other) <= 0),
  "Number.>=": binary((self, other) => compare(self, other) >= 0),
  "Number.=": binary((self, other) => compare(self, other) === 0),
  "Number.hash": (self: Value) => {
    const nearest = isNumber(self) ? doubleOf(self) : 0;
    return Number.isSafeInteger(nearest) ? nearest + 0 : hashOfText(String(nearest));
  },
  "Number.raisedToInteger:": binary((self, exponent) => {
    if (isFloat(self)) return float(doubleOf(self) ** doubleOf(exponent));
    const isNatural =
      (typeof exponent === "bigint" || Number.isSafeInteger(exponent)) && compare(exponent, 0) >= 0;
    return isNatural ? exactPower(self, ratioOf(exponent).numerator) : undefined;
  }),
  "Number.asFloat": (self: Value) => (isNumber(self) ? float(doubleOf(self)) : undefined),
  "Number.floor": (self: Value) => {
    if (!isNumber(self) || !isFiniteNumber(self)) return undefined;
    return typeof self === "number" ? wholeNumber(Math.floor(self)) : integer(floorOf(ratioOf(self)));
  },
  "Number.asExactFraction": finite((self) => exactNumber(ratioOf(self))),
  "Number.numerator": finite((self) => integer(ratioOf(self).numerator)),
  "Number.denominator": finite((self) => integer(ratioOf(self).denominator)),
  "Number.asScaledDecimal:": finite((self, scale) => exactNumber(ratioOf(self), toPlaces(scale))),
  "Number.printShowingDecimalPlaces:": finite((self, places) =>
    fromText(printDecimal(ratioOf(self), toPlaces(places))),
  ),
  "ScaledDecimal.scale": (self: ScaledDecimal) => self.scale,
};
