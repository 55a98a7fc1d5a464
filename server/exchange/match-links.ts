import type { Id, LinkRecord } from "../../shared/model/records.ts";
import type { ExistingLink } from "./import-request.ts";

/**
 * For each of a file's links, the id of the link on the map that accounts for it, if any.
 * A link accounts for one between the same two elements, in either direction: first for one with its label.
 */
export function matchLinks(
  onMap: readonly ExistingLink[],
  inFile: readonly LinkRecord[],
): (Id | undefined)[] {
  const matches: (Id | undefined)[] = inFile.map(() => undefined);
  for (const keyOf of [(link: ExistingLink) => `${pairOf(link)} ${link.label}`, pairOf]) {
    const claimed = new Set(matches);
    const unclaimed = new Map<string, Id[]>();
    for (const link of onMap.toReversed()) {
      if (claimed.has(link.id)) continue;
      const ids = unclaimed.get(keyOf(link)) ?? [];
      ids.push(link.id);
      unclaimed.set(keyOf(link), ids);
    }
    if (unclaimed.size === 0) break;
    inFile.forEach((link, index) => {
      matches[index] ??= unclaimed.get(keyOf(link))?.pop();
    });
  }
  return matches;
}

function pairOf({ from, to }: ExistingLink): string {
  return from < to ? `${from} ${to}` : `${to} ${from}`;
}
