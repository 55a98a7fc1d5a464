import { quote } from "./literals.ts";
import { argumentCountOf } from "./selectors.ts";
import type { Literal, NumberLiteral } from "./tree.ts";

/** From base 15 on, `e` is a digit and cannot begin an exponent. */
const radixesWithExponents = [10, 2, 3, 5, 6, 7, 11, 12, 13, 14];

function printFloat(value: number): string {
  if (value < 0 || Object.is(value, -0)) return `-${printFloat(-value)}`;
  if (value === Number.POSITIVE_INFINITY) return "1.0e309";
  const [digits = "", exponent] = String(value).split(/e\+?/);
  return (digits.includes(".") ? digits : `${digits}.0`) + (exponent ? `e${exponent}` : "");
}

/** A literal's denominator is always a power of the base that it was written in. */
function printExact({ numerator, denominator, scale }: Extract<NumberLiteral, { type: "exact" }>): string {
  const radix = radixesWithExponents.find((each) => /^10*$/.test(denominator.toString(each))) ?? 10;
  const places = denominator.toString(radix).length - 1;
  const sign = numerator < 0n ? "-" : "";
  const digits = (numerator < 0n ? -numerator : numerator).toString(radix).toUpperCase();
  if (scale === undefined)
    return sign + (radix === 10 ? "" : `${radix}r`) + digits + (places ? `e-${places}` : "");
  const padded = digits.padStart(places + 1, "0");
  return `${sign}${places ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : padded}s${scale}`;
}

export function printLiteralNode(literal: Literal): string {
  switch (literal.type) {
    case "float":
      return printFloat(literal.value);
    case "exact":
      return printExact(literal);
    case "constant":
      return String(literal.value ?? "nil");
    case "string":
      return quote(literal.value);
    case "symbol":
      return `#${argumentCountOf(literal.value) === undefined ? quote(literal.value) : literal.value}`;
    case "character":
      return `$${literal.value}`;
    case "bytes":
      return `#[${literal.value.join(" ")}]`;
    case "array":
      return `#(${literal.elements.map((element) => printLiteralNode(element.literal)).join(" ")})`;
  }
}
