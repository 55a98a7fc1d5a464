import { greatestCommonDivisor } from "./common-divisor.ts";
import { checkedProduct, checkIntegerSize } from "./size-limit.ts";
import {
  binaryLogarithm,
  doubleOf,
  float,
  integer,
  isFiniteNumber,
  isFloat,
  isInteger,
  type Numeric,
  numberInLowestTerms,
  type Ratio,
  ratioOf,
  ScaledDecimal,
} from "./tower.ts";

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
  return numberInLowestTerms(operation(ratioOf(first), ratioOf(second)), scaleOf(first, second));
}

// These take and answer lowest terms. They cancel before they multiply, because a common divisor is quick
// to find where either number is small, and takes quadratic time where both are large.

function sumOfRatios(first: Ratio, second: Ratio): Ratio {
  const shared = greatestCommonDivisor(first.denominator, second.denominator);
  const [left, right] = [first.denominator / shared, second.denominator / shared];
  const sum = checkedProduct(first.numerator, right) + checkedProduct(second.numerator, left);
  const excess = greatestCommonDivisor(sum, shared);
  return { numerator: sum / excess, denominator: checkedProduct(left, second.denominator / excess) };
}

function differenceOfRatios(first: Ratio, { numerator, denominator }: Ratio): Ratio {
  return sumOfRatios(first, { numerator: -numerator, denominator });
}

function productOfRatios(first: Ratio, second: Ratio): Ratio {
  const falling = greatestCommonDivisor(first.numerator, second.denominator);
  const rising = greatestCommonDivisor(second.numerator, first.denominator);
  return {
    numerator: checkedProduct(first.numerator / falling, second.numerator / rising),
    denominator: checkedProduct(first.denominator / rising, second.denominator / falling),
  };
}

function quotientOfRatios(first: Ratio, { numerator, denominator }: Ratio): Ratio {
  const sign = numerator < 0n ? -1n : 1n;
  return productOfRatios(first, { numerator: sign * denominator, denominator: sign * numerator });
}

function isSmallInteger(value: Numeric): value is number {
  return Number.isSafeInteger(value);
}

/** An operation in each of the representations, of which it uses the cheapest that is right. */
function inEachRepresentation(
  onDoubles: (first: number, second: number) => number,
  onIntegers: (first: bigint, second: bigint) => bigint,
  onRatios: (first: Ratio, second: Ratio) => Ratio,
): (first: Numeric, second: Numeric) => Numeric {
  return (first, second) => {
    if (isFloat(first) || isFloat(second)) return float(onDoubles(doubleOf(first), doubleOf(second)));
    if (typeof first === "object" || typeof second === "object") return exactly(first, second, onRatios);
    if (typeof first === "number" && typeof second === "number") {
      // Adding zero turns -0 into 0.
      const result = onDoubles(first, second) + 0;
      if (Number.isSafeInteger(result)) return result;
    }
    return integer(onIntegers(BigInt(first), BigInt(second)));
  };
}

export const add = inEachRepresentation(
  (first, second) => first + second,
  (first, second) => first + second,
  sumOfRatios,
);

export const subtract = inEachRepresentation(
  (first, second) => first - second,
  (first, second) => first - second,
  differenceOfRatios,
);

export const multiply = inEachRepresentation(
  (first, second) => first * second,
  checkedProduct,
  productOfRatios,
);

/** Undefined for a zero divisor. */
export function divide(first: Numeric, second: Numeric): Numeric | undefined {
  if (compare(second, 0) === 0) return undefined;
  if (isFloat(first) || isFloat(second)) return float(doubleOf(first) / doubleOf(second));
  return exactly(first, second, quotientOfRatios);
}

/** The quotient of two exact numbers, rounded down. Undefined for a zero divisor. */
export function flooredQuotient(first: Numeric, second: Numeric): Numeric | undefined {
  if (compare(second, 0) === 0) return undefined;
  if (isSmallInteger(first) && isSmallInteger(second)) return Math.floor(first / second) + 0;
  const [left, right] = [ratioOf(first), ratioOf(second)];
  const sign = right.numerator < 0n ? -1n : 1n;
  const numerator = checkedProduct(sign * left.numerator, right.denominator);
  return integer(floorOf({ numerator, denominator: sign * right.numerator * left.denominator }));
}

/** The remainder that has the divisor's sign. Undefined unless both are integers and the divisor is not zero. */
export function flooredRemainder(first: Numeric, second: Numeric): Numeric | undefined {
  if (second === 0 || !isInteger(first) || !isInteger(second)) return undefined;
  if (isSmallInteger(first) && isSmallInteger(second)) {
    const rest = (first % second) + 0;
    return rest !== 0 && rest < 0 !== second < 0 ? rest + second : rest;
  }
  const divisor = ratioOf(second).numerator;
  return integer(((ratioOf(first).numerator % divisor) + divisor) % divisor);
}

export function floorOf({ numerator, denominator }: Ratio): bigint {
  return (numerator < 0n ? numerator - denominator + 1n : numerator) / denominator;
}

/** The exponent is zero or more. */
export function power(base: Numeric, exponent: bigint): Numeric {
  if (isFloat(base)) return float(powerOfDouble(doubleOf(base), exponent));
  const { numerator, denominator } = ratioOf(base);
  const bitsEach = Math.max(binaryLogarithm(numerator), binaryLogarithm(denominator));
  if (bitsEach > 0) checkIntegerSize(bitsEach * Number(exponent));
  const result = { numerator: numerator ** exponent, denominator: denominator ** exponent };
  return numberInLowestTerms(result, scaleOf(base, base));
}

/** By squaring, as Pharo does. `**` would round the last digit differently. */
function powerOfDouble(base: number, exponent: bigint): number {
  let result = 1;
  for (const bit of exponent.toString(2)) result = bit === "1" ? result * result * base : result * result;
  return result;
}

/** Negative, zero or positive; NaN if either is NaN. Floats compare by their exact value. */
export function compare(first: Numeric, second: Numeric): number {
  if (isDouble(first) && isDouble(second)) {
    const [left, right] = [doubleOf(first), doubleOf(second)];
    return left === right ? 0 : left - right;
  }
  if (typeof first === "bigint" && typeof second === "bigint")
    return first < second ? -1 : Number(first > second);
  if (!isFiniteNumber(first)) return doubleOf(first);
  if (!isFiniteNumber(second)) return -doubleOf(second);
  const [left, right] = [ratioOf(first), ratioOf(second)];
  return Number(left.numerator * right.denominator - right.numerator * left.denominator);
}

function isDouble(value: Numeric): boolean {
  return typeof value === "number" || isFloat(value);
}
