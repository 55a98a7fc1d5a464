import { languages } from "monaco-editor/editor";
import { inkOf } from "../code/colouring.ts";
import { missingQuote, scan } from "../code/scan.ts";

export const smalltalk = "smalltalk";

/** All that a line needs to know of those above it: the quote of a string or comment that is still open. */
class OpenQuote implements languages.IState {
  constructor(readonly quote: string) {}

  clone(): OpenQuote {
    return this;
  }

  equals(other: OpenQuote): boolean {
    return other.quote === this.quote;
  }
}

function tokenize(line: string, { quote }: OpenQuote): languages.ILineTokens {
  // The space keeps a quote at the start of the line from doubling the one that is carried over.
  const carried = quote && `${quote} `;
  const tokens = [...scan(carried + line)];
  const last = tokens.at(-1);
  return {
    tokens: tokens.map((token) => ({
      startIndex: Math.max(0, token.start - carried.length),
      scopes: inkOf(token),
    })),
    endState: new OpenQuote(last ? missingQuote(last) : ""),
  };
}

const brackets: languages.CharacterPair[] = [
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
];
const pairs = [...brackets, ["'", "'"] as const, ['"', '"'] as const].map(([open, close]) => ({
  open,
  close,
}));

export function registerSmalltalk(): void {
  languages.register({ id: smalltalk });
  languages.setTokensProvider(smalltalk, { getInitialState: () => new OpenQuote(""), tokenize });
  languages.setLanguageConfiguration(smalltalk, {
    comments: { blockComment: ['"', '"'] },
    brackets,
    wordPattern: /[\p{L}\p{M}\d_]+/gu,
    colorizedBracketPairs: [],
    surroundingPairs: pairs,
    autoClosingPairs: pairs.map((pair) => ({ ...pair, notIn: ["string", "comment"] })),
  });
}
