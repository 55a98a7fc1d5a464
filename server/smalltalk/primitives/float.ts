import { fromText, toNumber, toSmallInteger } from "../runtime/conversions.ts";
import { bitLength } from "../runtime/numbers/bits.ts";
import { printFloat } from "../runtime/numbers/number-text.ts";
import { doubleOf, type Float, float, ratioOf } from "../runtime/numbers/tower.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";

const applying =
  (operation: (value: number) => number): Primitive =>
  (self: Float) =>
    float(operation(doubleOf(self)));

/** The power of two at or below the magnitude. It is exact, where `Math.log2` would round up just below one. */
function exponentOf(self: Float): number {
  const value = doubleOf(self);
  if (!Number.isFinite(value)) return 1024;
  const { numerator, denominator } = ratioOf(self);
  return bitLength(numerator) - bitLength(denominator);
}

export const floatPrimitives: PrimitiveTable = {
  "Float class.infinity": () => Number.POSITIVE_INFINITY,
  "Float class.nan": () => Number.NaN,
  "Float class.random": () => float(Math.random()),
  "Float.negated": applying((value) => -value),
  "Float.abs": applying(Math.abs),
  "Float.sqrt": (self: Float) => (doubleOf(self) < 0 ? undefined : float(Math.sqrt(doubleOf(self)))),
  "Float.exp": applying(Math.exp),
  "Float.ln": applying(Math.log),
  "Float.log": applying(Math.log10),
  "Float.log2": applying(Math.log2),
  "Float.sin": applying(Math.sin),
  "Float.cos": applying(Math.cos),
  "Float.tan": applying(Math.tan),
  "Float.sinh": applying(Math.sinh),
  "Float.cosh": applying(Math.cosh),
  "Float.tanh": applying(Math.tanh),
  "Float.arcSin": (self: Float) =>
    Math.abs(doubleOf(self)) > 1 ? undefined : float(Math.asin(doubleOf(self))),
  "Float.arcCos": (self: Float) =>
    Math.abs(doubleOf(self)) > 1 ? undefined : float(Math.acos(doubleOf(self))),
  "Float.arcTan": applying(Math.atan),
  "Float.arcTan:": (self: Float, other) => float(Math.atan2(doubleOf(self), toNumber(other))),
  "Float.raisedToFloat:": (self: Float, exponent) => float(doubleOf(self) ** toNumber(exponent)),
  "Float.exponent": exponentOf,
  "Float.signBit": (self: Float) => Number(doubleOf(self) < 0 || Object.is(doubleOf(self), -0)),
  "Float.digitsInBase:": (self: Float, base) => {
    const radix = toSmallInteger(base);
    return radix < 2 || radix > 36 ? undefined : fromText(doubleOf(self).toString(radix).toUpperCase());
  },
  "Float.decimalString": (self: Float) => fromText(printFloat(doubleOf(self))),
};
