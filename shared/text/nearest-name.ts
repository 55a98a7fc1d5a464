import { distance } from "fastest-levenshtein";

/** The known name that a person most likely meant, if any is close enough to be a slip. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let nearest: string | undefined;
  let allowed = Math.min(4, Math.ceil(wanted.length / 3));
  for (const name of known) {
    if (Math.abs(name.length - wanted.length) > allowed) continue;
    const edits = distance(wanted, name.toLowerCase());
    if (edits > allowed) continue;
    nearest = name;
    allowed = edits - 1;
  }
  return nearest;
}
