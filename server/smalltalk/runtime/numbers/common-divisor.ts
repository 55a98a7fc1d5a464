import { bitLength, magnitudeOf } from "./bits.ts";

/** Below this, Euclid's steps alone are quickest. */
const hugeNumber = 1n << 2048n;
const fewestLeadingBits = 128;

/** A value, and how many times each of two original numbers it is the sum of. */
type Combination = readonly [value: bigint, firsts: bigint, seconds: bigint];
type Pair = readonly [larger: Combination, smaller: Combination];

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [divisor, remainder] = [magnitudeOf(first), magnitudeOf(second)];
  while (remainder !== 0n) {
    [divisor, remainder] = [remainder, divisor % remainder];
    if (remainder > hugeNumber) [[divisor], [remainder]] = halved(divisor, remainder);
  }
  return divisor;
}

/**
 * Two numbers with the same common divisors, of which the smaller has half the bits. Euclid's early quotients
 * depend only on the leading bits, so they are found there and applied in a few multiplications. A quotient
 * that is off does no harm, because every step can be undone in integers.
 */
function halved(first: bigint, second: bigint): Pair {
  const half = bitLength(first) >> 1;
  const goal = 1n << BigInt(half);
  let pair: Pair = [
    [first, 1n, 0n],
    [second, 0n, 1n],
  ];
  while (pair[1][0] > goal) {
    if (half > fewestLeadingBits) pair = reducedByLeadingBits(pair, half);
    const [[larger], [smaller]] = pair;
    if (smaller > goal) pair = [pair[1], combined(pair, 1n, -(larger / smaller))];
  }
  return pair;
}

function reducedByLeadingBits(pair: Pair, goalBits: number): Pair {
  const [[larger], [smaller]] = pair;
  const bits = bitLength(larger);
  const leadingBits = Math.min(2 * (bits - goalBits), goalBits);
  if (leadingBits < fewestLeadingBits) return pair;
  const shift = BigInt(bits - leadingBits);
  const [upper, lower] = halved(larger >> shift, smaller >> shift);
  const first = positive(combined(pair, upper[1], upper[2]));
  const second = positive(combined(pair, lower[1], lower[2]));
  return first[0] >= second[0] ? [first, second] : [second, first];
}

function combined([larger, smaller]: Pair, largers: bigint, smallers: bigint): Combination {
  const part = (index: 0 | 1 | 2): bigint => larger[index] * largers + smaller[index] * smallers;
  return [part(0), part(1), part(2)];
}

function positive(combination: Combination): Combination {
  const [value, firsts, seconds] = combination;
  return value < 0n ? [-value, -firsts, -seconds] : combination;
}
