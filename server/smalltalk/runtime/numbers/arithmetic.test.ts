import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { printLiteral } from "../../../../shared/syntax/literals.ts";
import { TestScripts } from "../../test-scripts.ts";
import { greatestCommonDivisor } from "./common-divisor.ts";

const scripts = new TestScripts();
const options = { seed: 1, numRuns: 200 };

/** Small ones, and ones around each size at which the representation changes. */
const integers = fc
  .tuple(
    fc.constantFrom(0n, 94906266n, 2n ** 31n, 2n ** 32n, 2n ** 52n, 2n ** 53n, 2n ** 90n),
    fc.bigInt(-9n, 9n),
    fc.constantFrom(1n, -1n),
  )
  .map(([size, offset, sign]) => sign * (size + offset));

const doubles = fc.oneof(
  fc.double({ min: -1e30, max: 1e30, noNaN: true }),
  fc.integer({ min: -8, max: 8 }).map((n) => n / 2),
);

/** The compiler treats each of these differently. */
const sendForms = [
  (selector, name) => `a ${selector} ${name}`,
  (selector, _name, value) => `a ${selector} ${value}`,
  (selector, name) => `a perform: #${selector} with: ${name}`,
];

describe("arithmetic", () => {
  it("agrees with bigint on integers, whether a send is compiled in line or performed", () => {
    const property = fc.property(integers, integers.filter(Boolean), fc.bigInt(-70n, 70n), (a, b, places) => {
      const modulus = ((a % b) + b) % b;
      const answers = Object.entries({
        "+": a + b,
        "-": a - b,
        "*": a * b,
        "//": (a - modulus) / b,
        "\\\\": modulus,
        "quo:": a / b,
        "rem:": a % b,
        "bitAnd:": a & b,
        "bitOr:": a | b,
        "bitXor:": a ^ b,
        "<": a < b,
        ">=": a >= b,
        "=": a === b,
      });
      const expected = `#(${answers.map(([, answer]) => answer).join(" ")} ${a << places})`;
      for (const form of sendForms) {
        const sends = answers.map(([selector]) => form(selector, "b", b));
        const source = `[ :a :b :c | { ${sends.join(". ")}. ${form("bitShift:", "c", places)} } ]`;
        expect(scripts.print(`${source} value: ${a} value: ${b} value: ${places}`)).toBe(expected);
      }
    });
    fc.assert(property, options);
  });

  it("keeps fractions exact and in lowest terms", () => {
    const parts = fc.oneof(integers, fc.bigInt(-40n, 40n)).filter(Boolean);
    const property = fc.property(parts, parts, parts, parts, (a, b, c, d) => {
      const [left, right] = [`(${a} / ${b})`, `(${c} / ${d})`];
      const lowest = (numerator, denominator) => {
        const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
        return `${numerator / divisor} ${denominator / divisor}`;
      };
      const results = `{ ${left} + ${right}. ${left} - ${right}. ${left} * ${right}. ${left} / ${right} }`;
      expect(scripts.print(`${results} flatCollect: [ :each | { each numerator. each denominator } ]`)).toBe(
        `#(${lowest(a * d + c * b, b * d)} ${lowest(a * d - c * b, b * d)} ${lowest(a * c, b * d)} ${lowest(a * d, b * c)})`,
      );
    });
    fc.assert(property, options);
  });

  it("prints every float so that it reads back, and converts it to a fraction and back", () => {
    const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      const printed = scripts.print(value.toExponential(20).replace("e+", "e"));
      expect(Number(printed)).toBe(Object.is(value, -0) ? 0 : value);
      const copies =
        "{ f printString asNumber. f asExactFraction asFloat. f asMinimalDecimalFraction asFloat }";
      expect(scripts.print(`f := ${printed}. ${copies}`)).toBe(`#(${printed} ${printed} ${printed})`);
    });
    fc.assert(property, options);
  });

  it("gives equal numbers of any class the same hash", () => {
    const property = fc.property(doubles, (value) => {
      const kinds = "{ f. f asExactFraction. f asScaledDecimal: 2 }";
      const source = `f := ${printLiteral(value)} asFloat. { (${kinds} collect: #hash) asSet size. ${kinds} asSet size }`;
      expect(scripts.print(source)).toBe("#(1 1)");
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
    ["{ 16r-FF. 2r1.1. 2r1.0e-1074 }", "#(-255 1.5 5.0e-324)"],
    ["{ 0 << 1e30. -5 >> 1e30. -1 ** (1e30 + 1) }", "#(0 -1 -1)"],
    ["(3 * (2 ** -1075) - (2 ** -1200)) asFloat", "5.0e-324"],
    ["((1 to: 5000) inject: 0 into: [ :sum :each | sum + (1 / each) ]) round: 2", "(909/100)"],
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

  it.each([
    ["-1 sqrt", "DomainError", "no square root"],
    ["0 ln", "DomainError", "above zero"],
    ["2 arcSin", "DomainError", "between -1 and 1"],
    ["-16 nthRoot: 4", "ArithmeticError", "no even root"],
    ["Float nan rounded", "DomainError", "no exact value"],
    ["-8 highBit", "Error", "negative"],
    ["2.5 printString: 40", "Error", "from 2 to 36"],
    ["2.5 round: 0.5", "Error", "count of decimals"],
    ["Number readFrom: 'volts'", "Error", "'volts'"],
    ["Random new nextInteger: 0", "Error", "above zero"],
    ["(1 @ 2) + nil", "Error", "a point or a number"],
  ])("says why %s has no answer", (source, errorClass, words) => {
    expect(scripts.failure(source)).toMatchObject({
      class: errorClass,
      message: expect.stringContaining(words),
    });
  });

  it.each([
    "10 raisedTo: 1e12",
    "3 raisedTo: 2600000",
    "2 / 3 raisedTo: 1e30",
    "1e9 factorial",
    "1 bitShift: 1e12",
    "1 bitShift: 1e30",
    "1 / 3 printShowingDecimalPlaces: 1e9",
    "| n | n := 3. [ n := n * n ] repeat",
  ])("refuses the huge integer %s", (source) => {
    expect(scripts.failure(source)).toMatchObject({ class: "LimitExceeded", line: 1 });
  });

  it("lets the time limit stop a long computation on large integers", () => {
    expect(scripts.failure("3 ** 900000 gcd: 7 ** 500000", 100).class).toBe("TimeLimitExceeded");
  });
});
