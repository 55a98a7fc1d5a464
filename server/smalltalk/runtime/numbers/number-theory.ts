import { binaryLogarithm } from "./tower.ts";

/** As witnesses, these expose every composite below 3.3e24. */
const smallPrimes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/** Up to here, trying each divisor in doubles is quicker than powers in bigints. */
const largestForTrialDivision = 2 ** 32;

/** The root of a value of zero or more, rounded down. */
export function integerRoot(value: bigint, degree: number): bigint {
  const bits = binaryLogarithm(value) / degree;
  if (bits < 0.5) return value === 0n ? 0n : 1n;
  // Newton's steps descend to the root from above. The root of the top half starts them close to it.
  const half = BigInt(Math.floor(bits / 2));
  const order = BigInt(degree);
  let root =
    bits < 32
      ? BigInt(Math.floor(2 ** bits * (1 + 1e-9)))
      : (integerRoot(value >> (half * order), degree) + 1n) << half;
  for (;;) {
    const next = ((order - 1n) * root + value / root ** (order - 1n)) / order;
    if (next >= root) return root;
    root = next;
  }
}

/** The base and the exponent are zero or more, and the modulus is positive. */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === "1" ? base : 1n)) % modulus;
  return result;
}

/** The position, from 1, of the lowest bit that is set; 0 for zero. */
export function lowestBit(value: bigint): number {
  return value === 0n ? 0 : Math.round(binaryLogarithm(value & -value)) + 1;
}

export function isPrime(value: number | bigint): boolean {
  if (value > largestForTrialDivision) {
    const candidate = BigInt(value);
    return (
      smallPrimes.every((prime) => candidate % BigInt(prime) !== 0n) &&
      smallPrimes.every((prime) => passesMillerRabin(candidate, BigInt(prime)))
    );
  }
  const candidate = Number(value);
  if (candidate < 2 || candidate % 2 === 0) return candidate === 2;
  for (let divisor = 3; divisor * divisor <= candidate; divisor += 2) {
    if (candidate % divisor === 0) return false;
  }
  return true;
}

function passesMillerRabin(candidate: bigint, witness: bigint): boolean {
  const last = candidate - 1n;
  const doublings = lowestBit(last) - 1;
  let residue = modularPower(witness, last >> BigInt(doublings), candidate);
  if (residue === 1n) return true;
  for (let round = 1; round < doublings && residue !== last; round++)
    residue = (residue * residue) % candidate;
  return residue === last;
}

/** Splitting in half multiplies numbers of like size, which is far quicker than a running product. */
export function productOfRange(first: number, last: number): bigint {
  if (first >= last) return first === last ? BigInt(first) : 1n;
  const middle = Math.floor((first + last) / 2);
  return productOfRange(first, middle) * productOfRange(middle + 1, last);
}
