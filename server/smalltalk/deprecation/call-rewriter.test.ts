import fc from "fast-check";
import { expect, test } from "vitest";
import { messagesIn } from "../../../shared/syntax/deprecation.ts";
import { parseMethod } from "../../../shared/syntax/parser.ts";
import { printMethod } from "../../../shared/syntax/printer.ts";
import { fuzzing } from "../../../test/support/fuzzing.ts";
import { method, withoutPositions } from "../../../test/support/random-syntax.ts";
import { rewriteCall } from "./call-rewriter.ts";
import { isHole, Rule } from "./rule.ts";

const selectorOf = (pattern) => messagesIn(`m ${pattern.replace(/`+[@#]?/g, "")}`)[0].message.selector;
const ruleOf = (pattern, replacement) => new Rule(selectorOf(pattern), pattern, replacement);
const callsIn = (source, { pattern }) =>
  messagesIn(source).filter(({ message }) => message.selector === pattern.message.selector);

function rewritten(pattern, replacement, body) {
  const rule = ruleOf(pattern, replacement);
  const source = `run ${body}`;
  return rewriteCall(source, callsIn(source, rule)[0].message.start, rule).text.slice("run ".length);
}

test.each([
  ["`@r old", "`@r new", '"a" ^ x  "b"\n\told "c" . y', '"a" ^ x  "b"\n\tnew "c" . y'],
  [
    "`@r a: `@x b: `@y",
    "`@r c: `@y d: `@x",
    'p\n\ta: 1 + 2 "one"\n\tb: q r',
    'p\n\tc: q r "one"\n\td: 1 + 2',
  ],
  ["`@r a: `@x b: `@y", "`@r c: `@x", 'p a: 1 "kept" b: [ "too" 2 ]', 'p c: 1 "kept" "too"'],
  ["`@r old", "`@r at: 1", "^ x old + 2", "^ (x at: 1) + 2"],
  ["`@r old", "`@r at: 1", "y foo: x old", "y foo: (x at: 1)"],
  ["`@r old", "`@r at: 1", "y := x old", "y := x at: 1"],
  ["`@r old: `@a", "`@a new", "x old: 1 + 2", "(1 + 2) new"],
  ["`@r old: `@a", "`@r + `@a", "x old: 1 + 2", "x + (1 + 2)"],
  ["`@r old: `@a", "`@r first", "y foo:(x old: 1)bar: 2", "y foo:x first bar: 2"],
  ["`@r + `@a", "`@r plus: `@a", "x+(1 + 2)", "x plus: 1 + 2"],
  ["`@r old", "`@r new", "((x) old) size", "((x) new) size"],
  ["`@r old: `@a", "(`@r at: `@a) isNil", "x old: 3 + 4", "(x at: 3 + 4) isNil"],
  ["`@r old: `@a", "`@a", "(x old: 3 + 4) abs", "(3 + 4) abs"],
  ["`@r old", "`@r a; b", "x old abs", "(x a; b) abs"],
  ["`@r old: `@a", "`@r new", "x + y old: 1; b", "(x + y) new; b"],
  ["`@r old", "`@r new: 1", "x a;\n\told;\n\tb", "x a;\n\tnew: 1;\n\tb"],
  ["`@r old", "`@r new: `@r", "super old", "super new: self"],
  ["`r old: `#n", "`r new: '`@n', `#n", "x old: -1", "x new: '`@n', -1"],
  ["``@r old: true", "``@r on", "[ :x | x old: true ]", "[ :x | x on ]"],
])("%s to %s turns %j into %j", (pattern, replacement, before, after) => {
  expect(rewritten(pattern, replacement, before)).toBe(after);
});

test.each([
  ["`@r old: true", "`@r on", "x old: false", "does not match"],
  ["`r old", "`r new", "x y old", "does not match"],
  ["`@r old", "`@r a b", "x old; c", "cascade"],
  ["`@r old", "`@r new: `@r", "x next old; c", "cascade"],
  ["`@r old", "`@r run", "self old", "call itself"],
  ["`@r old: `@a", "`@r do: [ :each | `@a ]", "x old: each", "hide"],
  ["`@r old", "`@x new", "x old", "has `@x, which"],
  ["`@r old", "`@r new:", "x old", "does not parse"],
  ["`@r old", "`@r a. `@r b", "x old", "one expression"],
  ["`@r old: `@a", "`@r old: `@a + 1", "x old: 1", "never end"],
])("%s to %s leaves %j alone: %s", (pattern, replacement, body, reason) => {
  expect(() => rewritten(pattern, replacement, body)).toThrow(reason);
});

const rules = [
  ["`@r size", "`@r at: 1"],
  ["`@r size", "`@r - -1"],
  ["`@r + `@a", "`@a plus: `@r"],
  ["`@r + `@a", "`@r negated"],
  ["`@r at: `@a", "`@r , `@a"],
  ["`@r at: `@a", "`@a"],
  ["`@r do: `@a", "`@r add: `@a; yourself"],
  ["`@r at: `@a put: `@b", "`@r put: `@b at: `@a"],
  ["`@r to: `@a do: `@b", "(`@r upTo: `@a) reversed * `@b first"],
].map(([pattern, replacement]) => ruleOf(pattern, replacement));

/** The same change made on the tree, where precedence and layout play no part. */
function substituted(tree, call, rule) {
  const mapped = (node, change) => {
    if (typeof node !== "object" || node === null) return node;
    if (Array.isArray(node)) return node.map((each) => mapped(each, change));
    return (
      change(node) ??
      Object.fromEntries(Object.entries(node).map(([key, part]) => [key, mapped(part, change)]))
    );
  };
  const filled = (receiver, message) => {
    const bindings = rule.match({ kind: "send", receiver, message });
    return mapped(rule.replacement, (node) => (isHole(node) ? bindings.get(node.name) : undefined));
  };
  const isCall = (message) => message?.start === call.start;
  return mapped(tree, (node) => {
    if (isCall(node.message)) return filled(node.receiver, node.message);
    if (!node.messages?.some(isCall)) return undefined;
    const messages = node.messages.map((each) => (isCall(each) ? filled(node.receiver, each).message : each));
    return { ...node, messages };
  });
}

test(
  "a rewritten method means what the rule says, and keeps every comment",
  () => {
    let rewrites = 0;
    const property = fc.property(method, fc.nat(), (tree, choice) => {
      let count = 0;
      const source = printMethod(tree).replace(/'[^']*'|\$.|(?<= )(?=[a-z]+: )|(?<= \()/gsu, (text) =>
        text === "" && (choice + count++) % 3 === 0 ? `"note ${count}"\n\t` : text,
      );
      const before = parseMethod(source);
      const notes = ({ comments }) => comments.map(({ text }) => text).sort();
      for (const rule of rules) {
        const calls = callsIn(source, rule);
        const call = calls[choice % calls.length]?.message;
        let text: string | undefined;
        try {
          text = call && rewriteCall(source, call.start, rule).text;
        } catch (refusal) {
          expect(refusal.message).toContain("part of a cascade");
        }
        if (!text) continue;
        const after = parseMethod(text);
        expect(withoutPositions(after), text).toEqual(withoutPositions(substituted(before, call, rule)));
        expect(notes(after)).toEqual(notes(before));
        rewrites++;
      }
    });
    fc.assert(property, { ...fuzzing.parameters, numRuns: Math.ceil(fuzzing.parameters.numRuns / 4) });
    expect(rewrites).toBeGreaterThan(100);
  },
  fuzzing.timeoutMs,
);
