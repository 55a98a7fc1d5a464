import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { quote } from "./literals.ts";
import { parseMethod, parseScript } from "./parser.ts";
import { SourceError } from "./source-error.ts";
import type { Literal, Message, Statement } from "./tree.ts";

/** Shows a tree's structure by putting every send in parentheses. */
function grouped(source: string): string {
  const message = ({ selector, arguments: values }: Message) => [selector, ...values.map(show)].join(" ");
  const show = (node: Statement): string => {
    if (node.kind === "send") return `(${show(node.receiver)} ${message(node.message)})`;
    if (node.kind === "cascade") return `(${show(node.receiver)} ${node.messages.map(message).join("; ")})`;
    if (node.kind === "assignment") return `(${node.variable.name} := ${show(node.value)})`;
    return source.slice(node.start, node.end);
  };
  return parseScript(source).body.statements.map(show).join(". ");
}

function literalOf(source: string): Literal | undefined {
  const [node] = parseScript(source).body.statements;
  return node?.kind === "literal" ? node.literal : undefined;
}

function errorOf(source: string): SourceError | undefined {
  try {
    parseScript(source);
    return undefined;
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

describe("the parser", () => {
  it.each([
    ["a b + c d at: 1 + 2 put: e f", "(((a b) + (c d)) at:put: (1 + 2) (e f))"],
    ["1 + 2 * 3", "((1 + 2) * 3)"],
    ["3-4. 3 - -4. 3@-4", "(3 - 4). (3 - -4). (3 @ -4)"],
    ["a b c; + 1; at: 2", "((a b) c; + 1; at: 2)"],
    ["a:=b:=1", "(a := (b := 1))"],
    ["a max:b", "(a max: b)"],
    ["1.5.2 sqrt.3sqrt", "1.5. (2 sqrt). (3 sqrt)"],
    ["..[:a||b|a]..[:a]", "[:a||b|a]. [:a]"],
  ])("groups %s", (source, expected) => {
    expect(grouped(source)).toBe(expected);
  });

  it.each<[string, Literal]>([
    ["16r1F", { type: "exact", numerator: 31n, denominator: 1n }],
    ["1_000_000", { type: "exact", numerator: 1000000n, denominator: 1n }],
    ["16rFF_FF", { type: "exact", numerator: 65535n, denominator: 1n }],
    ["1_000.000_5", { type: "float", value: 1000.0005 }],
    ["1e3", { type: "exact", numerator: 1000n, denominator: 1n }],
    ["1e-2", { type: "exact", numerator: 1n, denominator: 100n }],
    ["1.5s2", { type: "exact", numerator: 15n, denominator: 10n, scale: 2 }],
    ["-2.5e2", { type: "float", value: -250 }],
    ["2r1.1", { type: "float", value: 1.5 }],
    ["$😀", { type: "character", value: "😀" }],
    ["#at:put:", { type: "symbol", value: "at:put:" }],
    ["#'two words'", { type: "symbol", value: "two words" }],
    ["#[1 16rFF]", { type: "bytes", value: [1, 255] }],
  ])("reads the literal %s", (source, expected) => {
    expect(literalOf(source)).toEqual(expected);
  });

  it("reads bare words in a literal array as symbols", () => {
    const literals = [{ value: "at:put:" }, { value: null }, { numerator: -1n }, { type: "array" }];
    expect(literalOf("#(at:put: nil -1 (2))")).toMatchObject({
      elements: literals.map((literal) => ({ literal })),
    });
  });

  it("reads a method's pattern, pragmas, temporaries and comments", () => {
    expect(parseMethod(`at: i put: v "Says ""hi""" <a><b: 1> | t | ^ t`)).toMatchObject({
      selector: "at:put:",
      parameters: [{ name: "i" }, { name: "v" }],
      pragmas: [{ selector: "a" }, { selector: "b:" }],
      body: { temporaries: [{ name: "t" }], statements: [{ kind: "return" }] },
      comments: [{ text: 'Says "hi"' }],
    });
  });

  it.each([
    ["1 +", 1, 4, "Expected an expression"],
    ["1.\r\n  (2 + 3", 2, 3, "never closed"],
    ["x := 'abc", 1, 6, "never ends"],
    ["a foo\nb := 2", 2, 1, "a period"],
    ["3 ]", 1, 3, "closes nothing"],
    ["#[256]", 1, 3, "0 to 255"],
    ["2r12", 1, 1, "digits 0 to 1"],
    ["1e999999999", 1, 1, "at most"],
    ["self := 1", 1, 1, "reserved"],
    ["[".repeat(50_000), 1, 501, "500 levels"],
  ])("points at mistake %#", (source, line, column, words) => {
    expect(errorOf(source)?.report).toMatchObject({ line, column, message: expect.stringContaining(words) });
  });

  it("reads back any quoted text", () => {
    const property = fc.property(fc.string({ unit: "binary" }), (value) => {
      expect(literalOf(quote(value))).toEqual({ type: "string", value });
    });
    fc.assert(property, { seed: 1 });
  });

  it("answers any text with a tree or an error inside that text", () => {
    const unit = fc.constantFrom(..."()[]{}#$'\".;:^|-<>1r2es a\n", ":=", "at:");
    const property = fc.property(fc.string({ unit }), (source) => {
      expect(errorOf(source)?.span.start ?? 0).toBeLessThanOrEqual(source.length);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
