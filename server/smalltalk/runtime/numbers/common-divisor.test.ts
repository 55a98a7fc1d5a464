import fc from "fast-check";
import { expect, it } from "vitest";
import { magnitudeOf } from "./bits.ts";
import { greatestCommonDivisor } from "./common-divisor.ts";

function euclid(first: bigint, second: bigint): bigint {
  while (second !== 0n) [first, second] = [second, first % second];
  return magnitudeOf(first);
}

it("finds the same divisor as Euclid, for numbers of any size and sign", () => {
  const integers = fc.oneof(...[4n, 200n, 3000n, 7000n].map((bits) => fc.bigInt(-(2n ** bits), 2n ** bits)));
  const property = fc.property(integers, integers, integers, (first, second, factor) => {
    expect(greatestCommonDivisor(first * factor, second * factor)).toBe(
      euclid(first * factor, second * factor),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it("finds the divisor of two numbers of 100,000 digits", () => {
  const factor = 7n ** 999n;
  expect(greatestCommonDivisor(3n ** 210_000n * factor, 5n ** 143_000n * factor)).toBe(factor);
});
