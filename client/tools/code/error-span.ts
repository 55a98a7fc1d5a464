import type { ErrorReport } from "../../../shared/refusal.ts";
import type { Span } from "../../../shared/syntax/tree.ts";
import { scan } from "./scan.ts";

/** The inverse of the compiler's `placeOf`, whose columns count UTF-16 units as offsets do. */
function offsetOf(script: string, line: number, column: number): number | undefined {
  const match = [...script.matchAll(/(?<=^|\n)[^\n]*/g)][line - 1];
  return match && match.index + Math.min(column - 1, match[0].length);
}

/**
 * Where in a text the error of an evaluated fragment is: the token it points at, or the last one if the
 * fragment ends too soon.
 */
export function errorSpan(text: string, fragment: Span, { line, column = 1 }: ErrorReport): Span | undefined {
  const script = text.slice(fragment.start, fragment.end);
  const offset = line === undefined ? undefined : offsetOf(script, line, column);
  if (offset === undefined) return undefined;
  const tokens = [...scan(script)];
  const token = tokens.find(({ end }) => end > offset) ?? tokens.at(-1);
  return token && { start: fragment.start + token.start, end: fragment.start + token.end };
}
