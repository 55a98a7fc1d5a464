import { Lexer, type Token } from "../../../shared/syntax/lexer.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { Span } from "../../../shared/syntax/tree.ts";

/** What the lexer refused: a stray character, a bad number, or a string or comment that never ends. */
type Unreadable = Span & { readonly kind: "unreadable"; readonly text: string };

export type ScannedToken = Token | Unreadable;

function tokenAfter(source: string, offset: number): ScannedToken {
  const rest = source.slice(offset).trimStart();
  const start = source.length - rest.length;
  try {
    const token = new Lexer(rest).next();
    return { ...token, start, end: start + token.end };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { kind: "unreadable", text: rest.slice(0, error.span.end), start, end: start + error.span.end };
  }
}

/** The compiler's own tokens, for text that is still being typed: a mistake is one more token. */
export function* scan(source: string): Generator<ScannedToken> {
  for (let token = tokenAfter(source, 0); token.kind !== "end"; token = tokenAfter(source, token.end)) {
    yield token;
  }
}

/** The quote that a string, symbol or comment still waits for; empty for any other token. */
export function missingQuote({ kind, text }: ScannedToken): string {
  return (kind === "unreadable" && /^#?(['"])/.exec(text)?.[1]) || "";
}
