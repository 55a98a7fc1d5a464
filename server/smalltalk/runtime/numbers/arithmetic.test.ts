import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { printLiteral } from "../../../../shared/syntax/literals.ts";
import { TestScripts } from "../../test-scripts.ts";

const scripts = new TestScripts();
const options = { seed: 1, numRuns: 200 };

/** Small ones, and ones around each size at which the representation changes. */
const integers = fc
  .tuple(fc.constantFrom(0n, 2n ** 31n, 2n ** 53n, 2n ** 90n), fc.bigInt(-9n, 9n), fc.constantFrom(1n, -1n))
  .map(([size, offset, sign]) => sign * (size + offset));

const doubles = fc.oneof(
  fc.double({ min: -1e30, max: 1e30, noNaN: true }),
  fc.integer({ min: -8, max: 8 }).map((n) => n / 2),
);

describe("arithmetic", () => {
  it("agrees with bigint on integers", () => {
    const property = fc.property(integers, integers.filter(Boolean), (a, b) => {
      const modulus = ((a % b) + b) % b;
      const expected = [
        a + b,
        a - b,
        a * b,
        (a - modulus) / b,
        modulus,
        a / b,
        a % b,
        a & b,
        a ^ b,
        a < b,
        a === b,
      ];
      const selectors = ["+", "-", "*", "//", "\\\\", "quo:", "rem:", "bitAnd:", "bitXor:", "<", "="];
      const inlined = selectors.map((selector) => `a ${selector} b`);
      const performed = selectors.map((selector) => `a perform: #${selector} with: b`);
      for (const sends of [inlined, performed]) {
        expect(scripts.print(`a := ${a}. b := ${b}. { ${sends.join(". ")} }`)).toBe(
          `#(${expected.join(" ")})`,
        );
      }
    });
    fc.assert(property, options);
  });

  it("undoes a division exactly", () => {
    const property = fc.property(integers, integers.filter(Boolean), (a, b) => {
      expect(scripts.print(`${a} / ${b} * ${b}`)).toBe(String(a));
    });
    fc.assert(property, options);
  });

  it("agrees with JavaScript on floats, and never turns one into an integer", () => {
    const property = fc.property(doubles, doubles, (a, b) => {
      const [left, right] = [a, b].map((value) => `${printLiteral(value)} asFloat`);
      const printed = scripts.print(`{ ${left} + ${right}. ${left} - ${right}. ${left} * ${right} }`);
      const results = printed.slice(2, -1).split(" ");
      expect(results.map((each) => Number(each) + 0)).toEqual([a + b + 0, a - b + 0, a * b + 0]);
      expect(results.filter((each) => !each.includes("."))).toEqual([]);
    });
    fc.assert(property, options);
  });

  it.each([
    ["0 * -1", "0"],
    ["0.0 * -1", "-0.0"],
    ["0.5 + 0.5", "1.0"],
    ["3 * 2.0", "6.0"],
    ["{ 4 sqrt. 4.0 sqrt. 6.25 sqrt. 2 sqrt }", "#(2 2.0 2.5 1.4142135623730951)"],
    ["1.0e20 truncated", "100000000000000000000"],
    ["1e20 = 1.0e20", "true"],
    ["(1 / 3) = (1 / 3) asFloat", "false"],
    ["(1e400 + 1 / 1e399) asFloat", "10.0"],
    ["1e400 < Float infinity", "true"],
    ["Float nan = Float nan", "false"],
    ["0.49999999999999994 rounded", "0"],
    ["5.5 \\\\ 2", "1.5"],
    ["1.0 == 1.0", "true"],
    ["1.10s2 + (1 / 2)", "1.60s2"],
    [
      "{ 1 class. 1.5 class. 1.0 class. 1e20 class. -1e20 class }",
      "{SmallInteger. Float. Float. LargePositiveInteger. LargeNegativeInteger}",
    ],
    ["{ 1 isFloat. 1.5 isFloat. 1 isFloat }", "#(false true false)"],
    ["{ 1. 1.0. 1.0s1. 1 / 2. 0.5. 1 / 3. 2 / 6. 1e20. 1.0e20 } asSet size", "4"],
  ])("answers %s with %s", (source, printed) => {
    expect(scripts.print(source)).toBe(printed);
  });

  it.each(["1 / 0", "1.5 / 0", "1 // 0", "1 \\\\ 0", "1 / 0.0", "1 / 2 / 0", "0 raisedTo: -1"])(
    "signals ZeroDivide for %s",
    (source) => {
      expect(scripts.failure(source).class).toBe("ZeroDivide");
    },
  );

  it.each(["10 raisedTo: 1e12", "1e9 factorial", "1 bitShift: 1e12", "| n | n := 3. [ n := n * n ] repeat"])(
    "refuses the huge integer %s",
    (source) => {
      expect(scripts.failure(source)).toMatchObject({ class: "LimitExceeded", line: 1 });
    },
  );
});
