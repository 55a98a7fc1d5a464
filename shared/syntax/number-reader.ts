import type { NumberLiteral } from "./tree.ts";

/** `1e999999999` is short to write and would take minutes to compute. */
const largestExponent = 10_000;
/** As many as the largest integer has. */
const mostDigits = 1_200_000;
const digitCharacters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Single underscores may group the digits, as in `1_000`. */
const runOf = (digits: string): string => `[${digits}]+(?:_[${digits}]+)*`;

const decimalPattern = new RegExp(
  `(${runOf("0-9")})(?:\\.(${runOf("0-9")}))?(?:[edq](-?\\d+))?(?:s(\\d+|(?![\\p{L}_])))?`,
  "uy",
);
const radixPrefix = /(\d+)r/y;

export type NumberReading = { readonly end: number } & (
  | { readonly literal: NumberLiteral }
  | { readonly problem: string }
);

/** Reads the number whose first digit is at an offset, if there is one. A radix may be followed by a sign. */
export function readNumber(source: string, start: number): NumberReading | undefined {
  radixPrefix.lastIndex = start;
  const prefix = radixPrefix.exec(source);
  if (!prefix) return readDigits(source, start, decimalPattern, 10);

  const end = radixPrefix.lastIndex;
  const radix = Number(prefix[1]);
  if (radix < 2 || radix > 36) return { end, problem: "A radix must be between 2 and 36." };
  const isNegative = source.charAt(end) === "-";
  const reading = readDigits(source, isNegative ? end + 1 : end, patternFor(radix), radix);
  if (reading && !/\d/.test(source.charAt(reading.end))) {
    return isNegative && "literal" in reading ? { ...reading, literal: negated(reading.literal) } : reading;
  }
  return {
    end: (reading?.end ?? end) + 1,
    problem: `A number in base ${radix} takes the digits 0 to ${digitCharacters[radix - 1]}.`,
  };
}

export function negated(literal: NumberLiteral): NumberLiteral {
  return literal.type === "float"
    ? { ...literal, value: -literal.value }
    : { ...literal, numerator: -literal.numerator };
}

function patternFor(radix: number): RegExp {
  const digits = digitCharacters.slice(0, radix);
  return new RegExp(`(${runOf(digits + digits.toLowerCase())})(?:\\.(${runOf(digits)}))?(?:e(-?\\d+))?`, "y");
}

function readDigits(
  source: string,
  start: number,
  pattern: RegExp,
  radix: number,
): NumberReading | undefined {
  pattern.lastIndex = start;
  const match = pattern.exec(source);
  if (!match) return undefined;
  const end = pattern.lastIndex;
  const [, groupedWhole = "", groupedDecimals = "", exponent = "0", scale] = match;
  const whole = groupedWhole.replaceAll("_", "");
  const decimals = groupedDecimals.replaceAll("_", "");
  if (Math.max(Math.abs(Number(exponent)), Number(scale ?? 0)) > largestExponent) {
    return { end, problem: `A number's exponent or scale can be at most ${largestExponent}.` };
  }
  if ((whole.length + decimals.length) * Math.log10(radix) > mostDigits) {
    return { end, problem: `A number can have at most ${mostDigits.toLocaleString("en")} decimal digits.` };
  }

  const shift = Number(exponent) - decimals.length;
  if (decimals !== "" && scale === undefined) {
    const value =
      radix === 10 ? Number(`${whole}.${decimals}e${exponent}`) : doubleFrom(whole + decimals, radix, shift);
    return { end, literal: { type: "float", value } };
  }
  const digits = integerFrom(whole + decimals, radix);
  const power = BigInt(radix) ** BigInt(Math.abs(shift));
  const ratio =
    shift < 0 ? { numerator: digits, denominator: power } : { numerator: digits * power, denominator: 1n };
  if (scale === undefined) return { end, literal: { type: "exact", ...ratio } };
  return { end, literal: { type: "exact", ...ratio, scale: scale === "" ? decimals.length : Number(scale) } };
}

/** The digits times a power of their radix. Each factor is kept within a double's range. */
function doubleFrom(digits: string, radix: number, shift: number): number {
  const significant = digits.replace(/^0+/, "");
  if (significant === "") return 0;
  const kept = significant.slice(0, 100);
  const exponent = shift + significant.length - kept.length;
  const half = Math.trunc(exponent / 2);
  return Number(integerFrom(kept, radix)) * radix ** half * radix ** (exponent - half);
}

/** Splits long runs in half, which keeps a very long literal from taking quadratic time. */
function integerFrom(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  const half = digits.length >> 1;
  const high = integerFrom(digits.slice(0, -half), radix);
  return high * BigInt(radix) ** BigInt(half) + integerFrom(digits.slice(-half), radix);
}
