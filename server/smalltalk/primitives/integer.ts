import { fromText, toSmallInteger, wrongKind } from "../runtime/conversions.ts";
import { bitLength } from "../runtime/numbers/bits.ts";
import { greatestCommonDivisor } from "../runtime/numbers/common-divisor.ts";
import {
  integerRoot,
  isPrime,
  lowestBit,
  modularPower,
  productOfRange,
} from "../runtime/numbers/number-theory.ts";
import { checkIntegerSize } from "../runtime/numbers/size-limit.ts";
import { type Integer, integer } from "../runtime/numbers/tower.ts";
import type { Primitive, PrimitiveTable } from "../runtime/primitive.ts";
import type { Value } from "../runtime/values.ts";

function toBigInt(value: Value): bigint {
  if (typeof value === "bigint") return value;
  return typeof value === "number" && Number.isSafeInteger(value)
    ? BigInt(value)
    : wrongKind("an integer", value);
}

function isSmallInteger(value: Value): value is number {
  return Number.isSafeInteger(value);
}

const wordValues = 2 ** 32;

/** JavaScript's bit operators take 32 bits of a number, so a wider one is worked in two halves. */
const bitwise =
  (
    onWords: (first: number, second: number) => number,
    onBigInts: (first: bigint, second: bigint) => bigint,
  ): Primitive =>
  (self: Integer, other) => {
    if (isSmallInteger(self) && isSmallInteger(other)) {
      if ((self | 0) === self && (other | 0) === other) return onWords(self, other);
      const high = onWords(Math.floor(self / wordValues), Math.floor(other / wordValues));
      const result = high * wordValues + (onWords(self, other) >>> 0);
      if (Number.isSafeInteger(result)) return result;
    }
    return integer(onBigInts(toBigInt(self), toBigInt(other)));
  };

function shifted(self: Integer, distance: Value): Integer {
  if (isSmallInteger(self) && isSmallInteger(distance) && Math.abs(distance) < 64) {
    const result = Math.floor(self * 2 ** distance);
    if (Number.isSafeInteger(result)) return result;
  }
  const [bits, places] = [BigInt(self), toBigInt(distance)];
  if (bits !== 0n && places > 0n) checkIntegerSize(bitLength(bits) + Number(places));
  return integer(bits << places);
}

export const integerPrimitives: PrimitiveTable = {
  "Integer.bitAnd:": bitwise(
    (first, second) => first & second,
    (first, second) => first & second,
  ),
  "Integer.bitOr:": bitwise(
    (first, second) => first | second,
    (first, second) => first | second,
  ),
  "Integer.bitXor:": bitwise(
    (first, second) => first ^ second,
    (first, second) => first ^ second,
  ),
  "Integer.bitShift:": shifted,
  "Integer.highBit": (self: Integer) => (self < 0 ? undefined : bitLength(BigInt(self))),
  "Integer.lowBit": (self: Integer) => lowestBit(BigInt(self)),
  "Integer.isPrime": isPrime,
  "Integer.nthRootTruncated:": (self: Integer, degree) =>
    self >= 0 && isSmallInteger(degree) && degree > 0
      ? integer(integerRoot(BigInt(self), degree))
      : undefined,
  "Integer.raisedTo:modulo:": (self: Integer, exponentValue, modulusValue) => {
    const [exponent, modulus] = [toBigInt(exponentValue), toBigInt(modulusValue)];
    if (exponent < 0n || modulus <= 0n) return undefined;
    return integer(modularPower(((BigInt(self) % modulus) + modulus) % modulus, exponent, modulus));
  },
  "Integer.gcd:": (self: Value, other) => integer(greatestCommonDivisor(toBigInt(self), toBigInt(other))),
  "Integer.factorial": (self: Value) => {
    const count = Number(toBigInt(self));
    if (count < 0) return undefined;
    checkIntegerSize(count * Math.log2(count / Math.E + 1));
    return integer(productOfRange(1, count));
  },
  "Integer.printStringBase:": (self: Value, base) => {
    const radix = toSmallInteger(base);
    if (radix < 2 || radix > 36) return undefined;
    const digits = (typeof self === "number" ? self : toBigInt(self)).toString(radix);
    return fromText(radix > 10 ? digits.toUpperCase() : digits);
  },
};
