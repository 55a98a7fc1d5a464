import { SmalltalkObject, type Value } from "../values.ts";
import { bitLength } from "./bits.ts";
import { greatestCommonDivisor } from "./common-divisor.ts";

/**
 * A Float such as 2.0 or -0.0, whose JavaScript number would read as a SmallInteger. Boxing only these
 * lets integer and float arithmetic both run on plain numbers.
 */
export class WholeFloat extends SmalltalkObject {
  constructor(readonly value: number) {
    super();
  }
}

/** The denominator is positive. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export class Fraction extends SmalltalkObject implements Ratio {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {
    super();
  }
}

export class ScaledDecimal extends SmalltalkObject implements Ratio {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
    readonly scale: number,
  ) {
    super();
  }
}

export type Integer = number | bigint;
export type Float = number | WholeFloat;
export type Numeric = Integer | Float | Fraction | ScaledDecimal;

const largestSmallInteger = BigInt(Number.MAX_SAFE_INTEGER);

export function isNumber(value: Value): value is Numeric {
  return (
    typeof value === "number" ||
    value instanceof WholeFloat ||
    typeof value === "bigint" ||
    value instanceof Fraction ||
    value instanceof ScaledDecimal
  );
}

export function isInteger(value: Value): boolean {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

export function isFloat(value: Value): boolean {
  return typeof value === "number" ? !Number.isSafeInteger(value) : value instanceof WholeFloat;
}

export function integer(value: bigint): Integer {
  return value > largestSmallInteger || value < -largestSmallInteger ? value : Number(value);
}

/** The Integer for a finite, whole double. Adding zero turns -0 into 0. */
export function wholeNumber(value: number): Integer {
  return Number.isSafeInteger(value) ? value + 0 : BigInt(value);
}

export function float(value: number): Float {
  return Number.isSafeInteger(value) ? new WholeFloat(value) : value;
}

/** The simplest exact number for a ratio: a ScaledDecimal if it has a scale, else an Integer or a Fraction. */
export function exactNumber(ratio: Ratio, scale?: number): Numeric {
  const divisor = greatestCommonDivisor(ratio.numerator, ratio.denominator);
  const lowest = { numerator: ratio.numerator / divisor, denominator: ratio.denominator / divisor };
  return numberInLowestTerms(lowest, scale);
}

/** `exactNumber`, for a ratio that has nothing to cancel. */
export function numberInLowestTerms({ numerator, denominator }: Ratio, scale?: number): Numeric {
  if (scale !== undefined) return new ScaledDecimal(numerator, denominator, scale);
  return denominator === 1n ? integer(numerator) : new Fraction(numerator, denominator);
}

/** The logarithm of the magnitude, which may be too large for a double. */
export function binaryLogarithm(value: bigint): number {
  const nearest = Math.abs(Number(value));
  if (Number.isFinite(nearest)) return Math.log2(nearest);
  const dropped = bitLength(value) - 64;
  return dropped + binaryLogarithm(value >> BigInt(dropped));
}

export function isFiniteNumber(value: Numeric): boolean {
  return typeof value !== "number" || Number.isFinite(value);
}

/** The exact value of a finite number, in lowest terms. */
export function ratioOf(value: Numeric): Ratio {
  if (typeof value === "bigint") return { numerator: value, denominator: 1n };
  if (value instanceof Fraction || value instanceof ScaledDecimal) return value;
  let scaled = doubleOf(value);
  let doublings = 0n;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return { numerator: BigInt(scaled), denominator: 1n << doublings };
}

/** The nearest double. */
export function doubleOf(value: Numeric): number {
  if (typeof value === "number") return value;
  if (value instanceof WholeFloat) return value.value;
  return typeof value === "bigint" ? Number(value) : nearestDouble(value);
}

function nearestDouble({ numerator, denominator }: Ratio): number {
  if (numerator < 0n) return -nearestDouble({ numerator: -numerator, denominator });
  if (numerator <= largestSmallInteger && denominator <= largestSmallInteger) {
    return Number(numerator) / Number(denominator);
  }
  // Divide to 64 bits and keep a trace of the remainder in the last, so that the result is rounded once.
  const shift = 64 - bitLength(numerator) + bitLength(denominator);
  if (shift >= 1086) return nearestTinyDouble({ numerator, denominator });
  const dividend = numerator << BigInt(Math.max(shift, 0));
  const divisor = denominator << BigInt(Math.max(-shift, 0));
  const quotient = (dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n);
  // 2 ** -shift alone may be out of range where the result is not.
  const half = shift >> 1;
  return Number(quotient) * 2 ** -half * 2 ** (half - shift);
}

/** Below 2 ** -1021, doubles are the multiples of the smallest. A tie goes to the even one. */
function nearestTinyDouble({ numerator, denominator }: Ratio): number {
  const scaled = numerator << 1074n;
  const steps = scaled / denominator;
  const pastHalf = 2n * (scaled % denominator) - denominator;
  const roundsUp = pastHalf > 0n || (pastHalf === 0n && steps % 2n === 1n);
  return Number(roundsUp ? steps + 1n : steps) * Number.MIN_VALUE;
}
