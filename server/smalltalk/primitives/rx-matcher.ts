import { fromText, toBoolean, toText } from "../runtime/conversions.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { nil, type Slots, type Value } from "../runtime/values.ts";
import { refusePattern, translatePattern } from "./regex-syntax.ts";

type Matcher = Slots<"pattern" | "ignoresCase">;

/** V8 keeps what it has compiled, and stops a runaway match at the time limit as it stops a loop. */
function withRegExp(matcher: Matcher, flag: "g" | "y" | "", use: (regExp: RegExp) => Value): Value {
  const source = translatePattern(toText(matcher._pattern));
  const flags = `msu${flag}${toBoolean(matcher._ignoresCase) ? "i" : ""}`;
  try {
    return use(new RegExp(source, flags));
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    // The message quotes the translation, and ends with the cause.
    return refusePattern(thrown.message.slice(thrown.message.lastIndexOf(": ") + 2).toLowerCase());
  }
}

function subexpressionsOf(match: readonly (string | undefined)[] | null): Value {
  return match ? Array.from(match, (text) => (text === undefined ? nil : fromText(text))) : nil;
}

function piecesOf(text: string, regExp: RegExp): Value {
  const pieces: Value[] = [];
  let end = 0;
  for (const match of text.matchAll(regExp)) {
    pieces.push(fromText(text.slice(end, match.index)), subexpressionsOf(match));
    end = match.index + match[0].length;
  }
  pieces.push(fromText(text.slice(end)));
  return pieces;
}

export const rxMatcherPrimitives: PrimitiveTable = {
  "RxMatcher.checkSyntax": (self: Matcher) => withRegExp(self, "", () => self),
  "RxMatcher.matchAtStartOf:": (self: Matcher, text) =>
    withRegExp(self, "y", (regExp) => subexpressionsOf(regExp.exec(toText(text)))),
  "RxMatcher.firstMatchIn:": (self: Matcher, text) =>
    withRegExp(self, "", (regExp) => subexpressionsOf(regExp.exec(toText(text)))),
  "RxMatcher.piecesOf:": (self: Matcher, text) =>
    withRegExp(self, "g", (regExp) => piecesOf(toText(text), regExp)),
};
