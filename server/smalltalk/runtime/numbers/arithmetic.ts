import { Refusal } from "../../../../shared/refusal.ts";
import {
  doubleOf,
  exactNumber,
  float,
  integer,
  isFiniteNumber,
  isFloat,
  isInteger,
  type Numeric,
  type Ratio,
  ratioOf,
  ScaledDecimal,
} from "./tower.ts";

/** About 1.2 million digits. Larger integers take seconds to multiply or print. */
const mostIntegerBits = 4_000_000;
const integerCeiling = 1n << BigInt(mostIntegerBits);
const integerFloor = -integerCeiling;

/** Refuses ahead of time to compute a number of about this many bits. */
export function checkIntegerSize(bits: number): void {
  if (bits <= mostIntegerBits) return;
  const limit = mostIntegerBits.toLocaleString("en");
  throw new Refusal(
    "LimitExceeded",
    `An integer can have at most ${limit} bits. Use a Float for an estimate.`,
  );
}

function product(first: bigint, second: bigint): bigint {
  const result = first * second;
  if (result >= integerCeiling || result <= integerFloor) checkIntegerSize(Number.POSITIVE_INFINITY);
  return result;
}

function scaleOf(first: Numeric, second: Numeric): number | undefined {
  const scale = Math.max(
    first instanceof ScaledDecimal ? first.scale : -1,
    second instanceof ScaledDecimal ? second.scale : -1,
  );
  return scale < 0 ? undefined : scale;
}

/** Works on ratios, and keeps the larger scale if either number has one. */
function exactly(
  first: Numeric,
  second: Numeric,
  operation: (first: Ratio, second: Ratio) => Ratio,
): Numeric {
  return exactNumber(operation(ratioOf(first), ratioOf(second)), scaleOf(first, second));
}

function sumOfRatios(first: Ratio, second: Ratio): Ratio {
  return {
    numerator: first.numerator * second.denominator + second.numerator * first.denominator,
    denominator: product(first.denominator, second.denominator),
  };
}

function differenceOfRatios(first: Ratio, { numerator, denominator }: Ratio): Ratio {
  return sumOfRatios(first, { numerator: -numerator, denominator });
}

function productOfRatios(first: Ratio, second: Ratio): Ratio {
  return {
    numerator: product(first.numerator, second.numerator),
    denominator: product(first.denominator, second.denominator),
  };
}

function quotientOfRatios(first: Ratio, { numerator, denominator }: Ratio): Ratio {
  const sign = numerator < 0n ? -1n : 1n;
  return productOfRatios(first, { numerator: sign * denominator, denominator: sign * numerator });
}

export function add(first: Numeric, second: Numeric): Numeric {
  if (isFloat(first) || isFloat(second)) return float(doubleOf(first) + doubleOf(second));
  if (isInteger(first) && isInteger(second)) {
    return integer(ratioOf(first).numerator + ratioOf(second).numerator);
  }
  return exactly(first, second, sumOfRatios);
}

export function subtract(first: Numeric, second: Numeric): Numeric {
  if (isFloat(first) || isFloat(second)) return float(doubleOf(first) - doubleOf(second));
  return exactly(first, second, differenceOfRatios);
}

export function multiply(first: Numeric, second: Numeric): Numeric {
  if (isFloat(first) || isFloat(second)) return float(doubleOf(first) * doubleOf(second));
  if (isInteger(first) && isInteger(second)) {
    return integer(product(ratioOf(first).numerator, ratioOf(second).numerator));
  }
  return exactly(first, second, productOfRatios);
}

/** Undefined for a zero divisor. */
export function divide(first: Numeric, second: Numeric): Numeric | undefined {
  if (compare(second, 0) === 0) return undefined;
  if (isFloat(first) || isFloat(second)) return float(doubleOf(first) / doubleOf(second));
  return exactly(first, second, quotientOfRatios);
}

/** The quotient of two exact numbers, rounded down. Undefined for a zero divisor. */
export function flooredQuotient(first: Numeric, second: Numeric): Numeric | undefined {
  if (compare(second, 0) === 0) return undefined;
  return integer(floorOf(quotientOfRatios(ratioOf(first), ratioOf(second))));
}

export function floorOf({ numerator, denominator }: Ratio): bigint {
  const quotient = numerator / denominator;
  return numerator < 0n && quotient * denominator !== numerator ? quotient - 1n : quotient;
}

/** Negative, zero or positive; NaN if either is NaN. Floats compare by their exact value. */
export function compare(first: Numeric, second: Numeric): number {
  if (isDouble(first) && isDouble(second)) {
    const [left, right] = [doubleOf(first), doubleOf(second)];
    return left === right ? 0 : left - right;
  }
  if (!isFiniteNumber(first)) return doubleOf(first);
  if (!isFiniteNumber(second)) return -doubleOf(second);
  const [left, right] = [ratioOf(first), ratioOf(second)];
  return Number(left.numerator * right.denominator - right.numerator * left.denominator);
}

function isDouble(value: Numeric): boolean {
  return typeof value === "number" || isFloat(value);
}
