import { fromText, toSmallInteger, toText } from "../runtime/conversions.ts";
import {
  add,
  compare,
  divide,
  flooredQuotient,
  flooredRemainder,
  floorOf,
  multiply,
  power,
  subtract,
} from "../runtime/numbers/arithmetic.ts";
import { leadingNumber, printDecimal } from "../runtime/numbers/number-text.ts";
import { checkIntegerSize } from "../runtime/numbers/size-limit.ts";
import {
  doubleOf,
  float,
  integer,
  isFiniteNumber,
  isFloat,
  isInteger,
  isNumber,
  type Numeric,
  numberInLowestTerms,
  type Ratio,
  ratioOf,
  type ScaledDecimal,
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

/** Answers an Integer. A float is rounded as a double, which spares it the detour through its exact value. */
const rounding = (onDouble: (value: number) => number, onRatio: (value: Ratio) => bigint): Primitive =>
  finite((self) =>
    typeof self === "number" || isFloat(self)
      ? wholeNumber(onDouble(doubleOf(self)))
      : integer(onRatio(ratioOf(self))),
  );

/** Halves go away from zero. */
function nearestInteger({ numerator, denominator }: Ratio): bigint {
  return (2n * numerator + (numerator < 0n ? -denominator : denominator)) / (2n * denominator);
}

export const numberPrimitives: PrimitiveTable = {
  "Number.+": binary(add),
  "Number.-": binary(subtract),
  "Number.*": binary(multiply),
  "Number./": binary(divide),
  "Number.//": binary((self, other) =>
    isFloat(self) || isFloat(other) ? undefined : flooredQuotient(self, other),
  ),
  "Number.modulo": binary(flooredRemainder),
  "Number.<": binary((self, other) => compare(self, other) < 0),
  "Number.>": binary((self, other) => compare(self, other) > 0),
  "Number.<=": binary((self, other) => compare(self, other) <= 0),
  "Number.>=": binary((self, other) => compare(self, other) >= 0),
  "Number.=": binary((self, other) => compare(self, other) === 0),
  "Number.hash": (self: Value) => {
    const nearest = isNumber(self) ? doubleOf(self) : 0;
    return Number.isSafeInteger(nearest) ? nearest + 0 : hashOfText(String(nearest));
  },
  "Number.raisedToInteger:": binary((self, exponent) =>
    isInteger(exponent) && compare(exponent, 0) >= 0 ? power(self, ratioOf(exponent).numerator) : undefined,
  ),
  "Number.asFloat": (self: Value) => (isNumber(self) ? float(doubleOf(self)) : undefined),
  "Number.floor": rounding(Math.floor, floorOf),
  "Number.truncated": rounding(Math.trunc, ({ numerator, denominator }) => numerator / denominator),
  "Number.rounded": rounding((value) => Math.sign(value) * Math.round(Math.abs(value)), nearestInteger),
  "Number.asExactFraction": finite((self) => numberInLowestTerms(ratioOf(self))),
  "Number.numerator": finite((self) => integer(ratioOf(self).numerator)),
  "Number.denominator": finite((self) => integer(ratioOf(self).denominator)),
  "Number.asScaledDecimal:": finite((self, scale) => numberInLowestTerms(ratioOf(self), toPlaces(scale))),
  "Number.printShowingDecimalPlaces:": finite((self, places) =>
    fromText(printDecimal(ratioOf(self), toPlaces(places))),
  ),
  "Number class.leadingNumberIn:": (_, text) => {
    const leading = leadingNumber(toText(text));
    return leading && [leading.value, leading.end];
  },
  "ScaledDecimal.scale": (self: ScaledDecimal) => self.scale,
};
