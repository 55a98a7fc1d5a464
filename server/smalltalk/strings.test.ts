import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TestScripts } from "./test-scripts.ts";

const scripts = new TestScripts();
const settings = { seed: 1, numRuns: 40 };

/** Two of these share a high surrogate, and one sorts between the surrogates and their characters. */
const alphabet = ["a", " ", "ж", "Ａ", "😀", "😁"];
const texts = (maxLength: number) =>
  fc.array(fc.constantFrom(...alphabet), { maxLength }).map((characters) => characters.join(""));
/** The same text with one code unit for each character. */
const narrow = (text: string) => text.replaceAll("😀", "☀").replaceAll("😁", "☁");

function outcomeOf(source: string): string {
  const evaluation = scripts.evaluate(source);
  return evaluation.ok ? evaluation.printed : evaluation.error.class;
}

describe("a string", () => {
  it.each([
    "text at: i",
    "text at: i put: $😁; yourself",
    "text at: i put: $a; findString: part",
    "text copyFrom: i to: j",
    "text first: i",
    "text last: i",
    "text allButFirst: i",
    "text swap: i with: j",
    "text indexOf: $😀 startingAt: i",
    "text lastIndexOf: $a",
    "text findString: part startingAt: i",
    "text findString: part startingAt: i caseSensitive: false",
    "text findLastOccurrenceOfString: part startingAt: i",
    "text indexOfSubCollection: part startingAt: i",
    "text includesSubstring: part at: i",
    "text allRangesOfSubstring: part",
    "text allRangesOfRegexMatches: 'a.?'",
    "text findDelimiters: part startingAt: i",
    "text skipDelimiters: part startingAt: i",
    "text wordBefore: i",
    "text lastSpacePosition",
    "text truncateTo: i",
    "text truncateWithElipsisTo: i",
    "text contractTo: i",
    "text padLeftTo: i with: $😁",
    "text padRightTo: i",
    "text charactersExactlyMatching: part",
    "text howManyMatch: part",
    "text copyReplaceTokens: part with: '😁'",
    "text splitOn: part",
    "text reversed",
    "(text , part) size",
    "(text repeat: i) size",
    "text asSymbol copyFrom: i to: j",
    "text readStream position: i; next: j",
    "(WriteStream with: text) position: i; nextPutAll: part; setToEnd; contents",
  ])("counts an emoji as one character in %s", (expression) => {
    const index = fc.integer({ min: 0, max: 8 });
    const property = fc.property(texts(20), texts(2), index, index, (text, part, i, j) => {
      const source = `text := '${text}' copy. part := '${part}'. i := ${i}. j := ${j}. ${expression}`;
      const outcome = outcomeOf(source);
      expect(outcome).not.toMatch(/InternalError|MessageNotUnderstood|SyntaxError/);
      expect(narrow(outcome)).toBe(outcomeOf(narrow(source)));
    });
    fc.assert(property, settings);
  });

  it("sorts by code point, as its UTF-8 bytes do", () => {
    const property = fc.property(fc.array(texts(3)), (unsorted) => {
      const literal = (all: string[]) => `#(${all.map((each) => `'${each}'`).join(" ")})`;
      const sorted = unsorted.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
      expect(scripts.print(`${literal(unsorted)} sorted`)).toBe(literal(sorted));
    });
    fc.assert(property, settings);
  });

  it("matches wildcards as the equivalent regular expression does", () => {
    const patterns = fc.array(fc.constantFrom("a", "😀", "*", "#"), { maxLength: 5 });
    const property = fc.property(patterns, texts(4), (parts, text) => {
      const pattern = parts.join("");
      const equivalent = new RegExp(`^${pattern.replaceAll("*", ".*").replaceAll("#", ".")}$`, "u");
      expect(scripts.print(`'${pattern}' match: '${text}'`)).toBe(String(equivalent.test(text)));
    });
    fc.assert(property, { ...settings, numRuns: 300 });
  });

  it("finds a long part after a false start", () => {
    expect(scripts.print("('a' repeat: 50) , 'b' findString: ('a' repeat: 40) , 'b'")).toBe("11");
  });

  it.each([
    ["'ab' repeat: 1e9", "at most"],
    ["'ab' repeat: -1", "negative"],
    ["('7' repeat: 2e6) asNumber", "at most"],
    ["'up' asNumber", "'up' is not a number"],
    ["'up' squeezeOutNumber", "no number"],
    ["'up' < 3", "Expected a String, but got 3"],
    ["$u < 3", "Expected a Character, but got 3"],
    ["'up' collect: #value", "Expected a Character, but got 117"],
    ["'<x>' expandMacros", "no macro <x>"],
    ["#[255] utf8Decoded", "not valid UTF-8"],
    ["'b2!' base64Decoded", "not valid Base64"],
    ["'5%' urlDecoded", "two hexadecimal digits"],
    ["#up at: 1 put: $a", "cannot be changed"],
    ["#at:put: asAccessor", "neither a getter nor a setter"],
    ["Character value: 16rD800", "not the code point"],
  ])("refuses %s", (source, words) => {
    expect(scripts.failure(source)).toMatchObject({
      class: "Error",
      message: expect.stringContaining(words),
    });
  });
});

describe("a regular expression", () => {
  it.each([
    [String.raw`\w+`, "жук_1 é", "'жук_1' 'é'"],
    [String.raw`[\W\d]+`, "a-1 b", "'-1 '"],
    [String.raw`[^\s,]+`, "a, b😀", "'a' 'b😀'"],
    ["[]a-]+", "b]-a", "']-a'"],
    ["[[:upper:][:digit:]]+", "aÉ1b", "'É1'"],
    [":isVowel:+:^isVowel:", "boat", "'oat'"],
    [String.raw`\d+:\d+`, "at 12:30", "'12:30'"],
    [String.raw`\bé\B.`, "éa béc é ", "'éa'"],
    [String.raw`.\>`, "ab cd", "'b' 'd'"],
    ["ba{,2}", "baaa b", "'baa' 'b'"],
    ["a(?=b).|c(?!d).", "ab ac cd", "'ab' 'c '"],
    [String.raw`\p\k\.\/}]`, "pk./}]", "'pk./}]'"],
    ["^[a-z]|[a-z]$", "abc\ndef", "'a' 'c' 'd' 'f'"],
  ])("finds %s in %j", (pattern, text, matches) => {
    expect(scripts.print(`('${text}' allRegexMatches: '${pattern}') asArray`)).toBe(`#(${matches})`);
  });

  it.each([
    ["(a", "unterminated group"],
    ["[a", "not closed"],
    ["*a", "nothing to repeat"],
    ["[z-a]", "out of order"],
    ["a\\", "ends with a backslash"],
    ["[[:constructor:]]", "no set of characters"],
    ["(?<name>a)", "invalid group"],
  ])("says why %s is not valid", (pattern, words) => {
    const message = expect.stringContaining(words);
    expect(scripts.failure(`'${pattern}' asRegex`)).toMatchObject({ class: "RegexSyntaxError", message });
  });

  it.each(["'a' repeat: 1001", "'\\b' repeat: 100"])(
    "refuses %s, which is too large to compile",
    (pattern) => {
      expect(scripts.failure(`(${pattern}) asRegex`).class).toBe("RegexSyntaxError");
    },
  );

  it("either works or is a syntax error, whatever its text", () => {
    const patterns = fc.array(fc.constantFrom(..."a1,-:^$.*+?|\\()[]{}<=!w😀"), { maxLength: 8 });
    const property = fc.property(patterns, (parts) => {
      const outcome = outcomeOf(`'${parts.join("")}' asRegex search: 'a1😀'`);
      expect(["true", "false", "RegexSyntaxError"]).toContain(outcome);
    });
    fc.assert(property, { ...settings, numRuns: 500 });
  });

  it("is stopped by the time limit when it runs away", () => {
    const failure = scripts.failure("('a' repeat: 80) matchesRegex: '(a+)+b'", 50);
    expect(failure.class).toBe("TimeLimitExceeded");
    expect(scripts.print("'aab' matchesRegex: '(a+)+b'")).toBe("true");
  });
});
