import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { integerRoot, isPrime, modularPower } from "./number-theory.ts";

const options = { seed: 1, numRuns: 300 };

describe("number theory", () => {
  it("finds the root of a power, and of its neighbours", () => {
    const roots = fc.oneof(fc.bigInt(2n, 99n), fc.bigInt(2n, 2n ** 40n), fc.bigInt(2n, 2n ** 600n));
    const property = fc.property(roots, fc.integer({ min: 2, max: 60 }), (root, degree) => {
      const power = root ** BigInt(degree);
      const found = [power - 1n, power, power + 1n].map((each) => integerRoot(each, degree));
      expect(found).toEqual([root - 1n, root, root]);
    });
    fc.assert(property, options);
  });

  it("raises to a power within a modulus", () => {
    const property = fc.property(
      fc.bigInt(0n, 999n),
      fc.bigInt(0n, 99n),
      fc.bigInt(1n, 999n),
      (a, b, modulus) => {
        expect(modularPower(a, b, modulus)).toBe(a ** b % modulus);
      },
    );
    fc.assert(property, options);
  });

  it("knows large primes from composites that pass weaker tests", () => {
    expect([4294967291, 4294967311, 2n ** 61n - 1n, 2n ** 89n - 1n].filter((each) => !isPrime(each))).toEqual(
      [],
    );
    expect([-7, 1, 561, 4294967297, 341550071728321, 3825123056546413051n].filter(isPrime)).toEqual([]);
  });
});
