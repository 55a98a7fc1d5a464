import { fromText, toSmallInteger, wrongKind } from "../runtime/conversions.ts";
import { checkIntegerSize } from "../runtime/numbers/arithmetic.ts";
import { bitLength, greatestCommonDivisor, integer } from "../runtime/numbers/tower.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import type { Value } from "../runtime/values.ts";

function toBigInt(value: Value): bigint {
  if (typeof value === "bigint") return value;
  return typeof value === "number" && Number.isSafeInteger(value)
    ? BigInt(value)
    : wrongKind("an integer", value);
}

/** JavaScript's bit operators work on numbers only up to 32 bits. */
function fits32Bits(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** Splitting in half multiplies numbers of like size, which is far quicker than a running product. */
function productOfRange(first: number, last: number): bigint {
  if (first >= last) return first === last ? BigInt(first) : 1n;
  const middle = Math.floor((first + last) / 2);
  return productOfRange(first, middle) * productOfRange(middle + 1, last);
}

export const integerPrimitives: PrimitiveTable = {
  "Integer.bitAnd:": (self: Value, other) =>
    fits32Bits(self) && fits32Bits(other) ? self & other : integer(toBigInt(self) & toBigInt(other)),
  "Integer.bitOr:": (self: Value, other) =>
    fits32Bits(self) && fits32Bits(other) ? self | other : integer(toBigInt(self) | toBigInt(other)),
  "Integer.bitXor:": (self: Value, other) =>
    fits32Bits(self) && fits32Bits(other) ? self ^ other : integer(toBigInt(self) ^ toBigInt(other)),
  "Integer.bitShift:": (self: Value, distance) => {
    const places = toSmallInteger(distance);
    if (fits32Bits(self) && Math.abs(places) <= 21)
      return places < 0 ? self >> -places : self * (1 << places);
    const bits = toBigInt(self);
    checkIntegerSize(bitLength(bits) + places);
    return integer(bits << BigInt(places));
  },
  "Integer.highBit": (self: Value) => bitLength(toBigInt(self)),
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
