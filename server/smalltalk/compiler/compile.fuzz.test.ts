import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMethod, parseScript } from "../../../shared/syntax/parser.ts";
import { printMethod, printScript } from "../../../shared/syntax/printer.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { fuzzing } from "../../../test/support/fuzzing.ts";
import { method, script, withoutPositions } from "../../../test/support/random-syntax.ts";
import { TestScripts } from "../test-scripts.ts";

const pieces = fc.constantFrom(
  ..."[]{}().;:^|#$'\"<>-_\\\0\n ",
  ...[
    ":=",
    "#(",
    "#[",
    "16r",
    "1e",
    "1.",
    "s2",
    "e-",
    "99r",
    "1e99999",
    "a:",
    "self",
    "super",
    "nil",
    "😀",
    "\uD800",
  ],
  ...["[:a|", " ifTrue: [", " to: 3 do: [:i|", " whileTrue", " * 2.0 + a", "thisContext", "`${", "*/"],
);

/** Valid source with pieces spliced in, which reaches much further into a parser than noise does. */
const damaged = (sources) =>
  fc
    .tuple(sources, fc.array(fc.tuple(fc.nat(), fc.nat(4), pieces), { maxLength: 4 }))
    .map(([source, splices]) =>
      splices.reduce((text, [seed, cut, piece]) => {
        const at = seed % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + cut);
      }, source),
    );

const noise = fc.oneof(fc.string({ unit: pieces, maxLength: 30 }), fc.string({ unit: "binary" }));
const scripts = fc.oneof(noise, { weight: 4, arbitrary: damaged(script.map(printScript)) });
const methods = fc.oneof(noise, { weight: 4, arbitrary: damaged(method.map(printMethod)) });

test.each([
  ["script", scripts, parseScript, printScript],
  ["method", methods, parseMethod, printMethod],
])(
  "any text is a %s that prints back, or a mistake with a place",
  { timeout: fuzzing.timeoutMs },
  (_kind, texts, parse, print) => {
    fc.assert(
      fc.property(texts, (text) => {
        try {
          const tree = parse(text);
          expect(withoutPositions(parse(print(tree)))).toEqual(withoutPositions(tree));
        } catch (thrown) {
          if (!(thrown instanceof SourceError)) throw thrown;
          expect(Math.min(thrown.report.line, thrown.report.column)).toBeGreaterThan(0);
        }
      }),
      fuzzing.parameters,
    );
  },
);

test("any text runs, or fails with an error of Smalltalk's", { timeout: fuzzing.timeoutMs }, () => {
  const bugs = [];
  const smalltalk = new TestScripts({ onInternalError: (bug) => bugs.push(bug) });
  smalltalk.print("a := 3. each := #(1 2). constructor := 'text'. __proto__ := 2.0. ж2 := [ :x | x ]");
  fc.assert(
    fc.property(scripts, (text) => {
      const evaluation = smalltalk.evaluate(text, 50);
      expect(bugs.splice(0)).toEqual([]);
      if (!evaluation.ok)
        expect(evaluation.error).toMatchObject({ line: expect.any(Number), column: expect.any(Number) });
    }),
    fuzzing.parameters,
  );
});
