import { negated, readNumber } from "../../../../shared/syntax/number-reader.ts";
import type { NumberLiteral } from "../../../../shared/syntax/tree.ts";
import { magnitudeOf } from "./bits.ts";
import { exactNumber, float, type Numeric, type Ratio } from "./tower.ts";

export function numberFromLiteral(literal: NumberLiteral): Numeric {
  return literal.type === "float" ? float(literal.value) : exactNumber(literal, literal.scale);
}

/** The number with which a text starts, if it starts with one, and the offset after it. */
export function leadingNumber(text: string): { readonly value: Numeric; readonly end: number } | undefined {
  const isNegative = text.startsWith("-");
  const reading = readNumber(text, isNegative ? 1 : 0);
  if (!reading || "problem" in reading) return undefined;
  return {
    value: numberFromLiteral(isNegative ? negated(reading.literal) : reading.literal),
    end: reading.end,
  };
}

/** The number that the whole of a text spells, if it spells one. */
export function numberFromText(text: string): Numeric | undefined {
  const leading = leadingNumber(text);
  return leading?.end === text.length ? leading.value : undefined;
}

/** The shortest digits that read back as the same float. As in Pharo, an exponent shows from a million up. */
export function printFloat(value: number): string {
  if (Number.isNaN(value)) return "Float nan";
  if (!Number.isFinite(value)) return value > 0 ? "Float infinity" : "Float infinity negated";
  if (Object.is(value, -0)) return "-0.0";
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-4 && size < 1e6);
  const [digits = "", exponent] = (isPlain ? String(value) : value.toExponential()).split("e");
  const mantissa = digits.includes(".") ? digits : `${digits}.0`;
  return exponent === undefined ? mantissa : `${mantissa}e${Number(exponent)}`;
}

/** Rounds half away from zero. */
export function printDecimal({ numerator, denominator }: Ratio, places: number): string {
  const scaled = (2n * magnitudeOf(numerator) * 10n ** BigInt(places) + denominator) / (2n * denominator);
  const digits = scaled.toString().padStart(places + 1, "0");
  const sign = numerator < 0n && scaled !== 0n ? "-" : "";
  return places === 0 ? sign + digits : `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
