import { negated } from "./number-reader.ts";
import type { TokenStream } from "./token-stream.ts";
import type { Literal, LiteralNode } from "./tree.ts";

const constants = new Map([
  ["nil", null],
  ["true", true],
  ["false", false],
]);

/** Parses the literal at the current token, if there is one. */
export function parseLiteral(tokens: TokenStream): LiteralNode | undefined {
  const first = tokens.current;
  const literal = literalAt(tokens);
  return literal && { kind: "literal", literal, ...tokens.spanFrom(first) };
}

function literalAt(tokens: TokenStream): Literal | undefined {
  const token = tokens.current;
  if (token.kind === "literal") {
    tokens.take();
    return token.literal;
  }
  if (tokens.isAt("#(")) return literalArray(tokens);
  if (tokens.isAt("#[")) return byteArray(tokens);
  if (tokens.isAt("-")) return negativeNumber(tokens);
  const value = constants.get(token.text);
  if (value === undefined) return undefined;
  tokens.take();
  return { type: "constant", value };
}

function negativeNumber(tokens: TokenStream): Literal | undefined {
  const digits = tokens.following;
  if (digits.kind !== "literal" || digits.start !== tokens.current.end) return undefined;
  if (digits.literal.type !== "exact" && digits.literal.type !== "float") return undefined;
  tokens.take();
  tokens.take();
  return negated(digits.literal);
}

function literalArray(tokens: TokenStream): Literal {
  const opening = tokens.open();
  const elements: LiteralNode[] = [];
  while (!tokens.isAt(")") && !tokens.isAtKind("end")) {
    const first = tokens.current;
    const literal = literalAt(tokens) ?? (tokens.isAt("(") ? literalArray(tokens) : bareSymbol(tokens));
    elements.push({ kind: "literal", literal, ...tokens.spanFrom(first) });
  }
  tokens.close(opening, ")");
  return { type: "array", elements };
}

/** Inside a literal array every other token is a symbol, and `at:put:` is one. */
function bareSymbol(tokens: TokenStream): Literal {
  let part = tokens.take();
  let value = part.text;
  while (part.kind === "keyword" && tokens.isAtKind("keyword") && tokens.current.start === part.end) {
    part = tokens.take();
    value += part.text;
  }
  return { type: "symbol", value };
}

function byteArray(tokens: TokenStream): Literal {
  const opening = tokens.open();
  const value: number[] = [];
  while (!tokens.isAt("]") && !tokens.isAtKind("end")) {
    const token = tokens.current;
    const literal = token.kind === "literal" ? token.literal : undefined;
    if (literal?.type !== "exact" || literal.denominator !== 1n || literal.numerator > 255n) {
      tokens.expected("an integer from 0 to 255");
    }
    value.push(Number(literal.numerator));
    tokens.take();
  }
  tokens.close(opening, "]");
  return { type: "bytes", value };
}
