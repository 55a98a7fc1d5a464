import type { Span } from "../../../shared/syntax/tree.ts";
import { type ScannedToken, scan } from "./scan.ts";

const closers: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "#(": ")", "#[": "]" };

/** For each bracket that is closed, where. One that never closes must not swallow the text below it. */
function closingOffsets(tokens: readonly ScannedToken[]): Map<ScannedToken, number> {
  const offsets = new Map<ScannedToken, number>();
  const open: ScannedToken[] = [];
  for (const token of tokens) {
    if (token.kind !== "punctuation") continue;
    const innermost = open.at(-1);
    if (token.text in closers) open.push(token);
    else if (innermost && closers[innermost.text] === token.text) {
      offsets.set(innermost, token.end);
      open.pop();
    }
  }
  return offsets;
}

/** Whether a token needs something on both sides. A bar may only be fencing temporaries. */
function isInfix({ kind, text }: ScannedToken): boolean {
  return kind === "keyword" || (kind === "binary" && text !== "|") || text === ";" || text === ":=";
}

function indentAt(source: string, offset: number): number {
  const line = source.slice(source.lastIndexOf("\n", offset) + 1, offset);
  return line.length - line.trimStart().length;
}

/** People leave the period off a workspace's lines, so the layout counts as well as the grammar. */
function continues(source: string, start: number, previous: ScannedToken, next: ScannedToken): boolean {
  const gap = source.slice(previous.end, next.start);
  if (!gap.includes("\n")) return true;
  if (previous.text === ".") return false;
  if (next.kind === "keyword" || next.text === ";") return true;
  if (/\n\s*\n/.test(gap)) return false;
  if (isInfix(previous) || previous.text === "^") return true;
  const isNegativeNumber = next.text === "-" && /\d/.test(source.charAt(next.end));
  if (isInfix(next) && !isNegativeNumber) return true;
  return indentAt(source, next.start) > indentAt(source, start);
}

/** The text's top-level statements; those that share a line count as one. */
export function* statementsOf(source: string): Generator<Span> {
  const tokens = [...scan(source)].filter(({ kind }) => kind !== "comment");
  const closings = closingOffsets(tokens);
  let start = tokens[0]?.start ?? 0;
  let bracketedUntil = 0;
  for (const [index, token] of tokens.entries()) {
    bracketedUntil = Math.max(bracketedUntil, closings.get(token) ?? 0);
    const next = tokens[index + 1];
    if (next && (next.start < bracketedUntil || continues(source, start, token, next))) continue;
    yield { start, end: token.end };
    start = next?.start ?? start;
  }
}

/** What "the current line" means: the line, widened to the whole statement that it is part of. */
export function statementOn(source: string, line: Span): Span | undefined {
  for (const statement of statementsOf(source)) {
    if (statement.end > line.start) return statement.start <= line.end ? statement : undefined;
  }
  return undefined;
}
