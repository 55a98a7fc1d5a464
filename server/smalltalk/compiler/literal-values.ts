import type { Literal } from "../../../shared/syntax/tree.ts";
import { Character } from "../runtime/character.ts";
import { fromText, instantiate } from "../runtime/conversions.ts";
import { numberFromLiteral } from "../runtime/numbers/number-text.ts";
import { WholeFloat } from "../runtime/numbers/tower.ts";
import { nil, type Value } from "../runtime/values.ts";
import type { CodeBuffer, Operand } from "./code-buffer.ts";

export function literalOperand(literal: Literal, code: CodeBuffer): Operand {
  const value = literalValue(literal);
  if (value === nil) return { code: "nil" };
  if (typeof value === "boolean") return { code: String(value) };
  if (code.runsOnce) return { code: code.literal(value) };
  if (typeof value === "number" && Number.isFinite(value)) {
    return { code: `(${value})`, number: { value, isFloat: !Number.isSafeInteger(value) } };
  }
  if (value instanceof WholeFloat) {
    return { code: code.literal(value), number: { value: value.value, isFloat: true } };
  }
  return { code: code.literal(value) };
}

export function literalValue(literal: Literal): Value {
  switch (literal.type) {
    case "exact":
    case "float":
      return numberFromLiteral(literal);
    case "constant":
      return literal.value ?? nil;
    case "string":
      return fromText(literal.value);
    case "symbol":
      return literal.value;
    case "character":
      return Character.firstOf(literal.value);
    case "array":
      return literal.elements.map((element) => literalValue(element.literal));
    case "bytes": {
      const bytes = instantiate<"bytes">("ByteArray");
      bytes._bytes = [...literal.value];
      return bytes;
    }
  }
}
