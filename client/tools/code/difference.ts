import type { Span } from "../../../shared/syntax/tree.ts";

/** A stretch of one text, and what another has in its place. */
export interface Difference extends Span {
  readonly inserted: string;
}

const isSecondHalf = (text: string, offset: number): boolean => /[\udc00-\udfff]/.test(text.charAt(offset));

/** From the first character that differs to the last. */
export function differenceOf(before: string, after: string): Difference {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  if (isSecondHalf(before, start)) start--;
  let kept = 0;
  while (kept < shortest - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  if (isSecondHalf(before, before.length - kept)) kept--;
  return { start, end: before.length - kept, inserted: after.slice(start, after.length - kept) };
}

/** Both people's changes to a text, or undefined if they changed the same stretch. */
export function merged(base: string, mine: string, theirs: string): string | undefined {
  if (mine === base || mine === theirs) return theirs;
  if (theirs === base) return mine;
  const [one, other] = [differenceOf(base, theirs), differenceOf(base, mine)];
  const [first, second] = one.end <= other.start ? [one, other] : [other, one];
  if (first.end > second.start) return undefined;
  const between = base.slice(first.end, second.start);
  return base.slice(0, first.start) + first.inserted + between + second.inserted + base.slice(second.end);
}
