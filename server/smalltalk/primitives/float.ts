import { fromText, toNumber } from "../runtime/conversions.ts";
import { printFloat } from "../runtime/numbers/number-text.ts";
import { doubleOf, type Float, float } from "../runtime/numbers/tower.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";

const applying =
  (operation: (value: number) => number): Primitive =>
  (self: Float) =>
    float(operation(doubleOf(self)));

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
  "Float.arcSin": applying(Math.asin),
  "Float.arcCos": applying(Math.acos),
  "Float.arcTan": applying(Math.atan),
  "Float.arcTan:": (self: Float, other) => float(Math.atan2(doubleOf(self), toNumber(other))),
  "Float.raisedToFloat:": (self: Float, exponent) => float(doubleOf(self) ** toNumber(exponent)),
  "Float.decimalString": (self: Float) => fromText(printFloat(doubleOf(self))),
};
