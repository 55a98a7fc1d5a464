import { parseMethod, parseScript } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { Span } from "../../../shared/syntax/tree.ts";
import type { Scope } from "./scope.ts";
import { statementsOf } from "./statements.ts";

export interface Mistake extends Span {
  readonly message: string;
}

function mistakesIn(text: string, { start, end }: Span, parse: (source: string) => unknown): Mistake[] {
  const source = text.slice(start, end).trimEnd();
  try {
    if (source) parse(source);
    return [];
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // Code that ends too soon is marked at its last character, since nothing can be drawn past it.
    const from = Math.min(error.span.start, source.length - 1);
    return [{ message: error.message, start: start + from, end: start + Math.max(from + 1, error.span.end) }];
  }
}

/** A script's statements need no periods between them here, since each can be run alone. */
export function syntaxErrorsIn(text: string, scope: Scope): Mistake[] {
  if (scope.kind === "text") return [];
  const whole = mistakesIn(
    text,
    { start: 0, end: text.length },
    scope.kind === "method" ? parseMethod : parseScript,
  );
  if (scope.kind === "method" || whole.length === 0) return whole;
  return [...statementsOf(text)].flatMap((statement) => mistakesIn(text, statement, parseScript));
}
