import type { ElementRecord } from "../../shared/model/records.ts";

export const nameOrder = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

/** So that `zurich` finds `Zürich`. */
function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The elements whose names hold the text: the very name first, then those that start with it. */
export function searchNames(elements: Iterable<ElementRecord>, typed: string): ElementRecord[] {
  const wanted = folded(typed.trim());
  if (wanted === "") return [];
  const matches = [...elements].flatMap((element) => {
    const name = folded(element.name);
    const rank = [element.name === typed, name === wanted, name.startsWith(wanted), name.includes(wanted)];
    return rank.includes(true) ? { element, rank: rank.indexOf(true) } : [];
  });
  matches.sort((a, b) => a.rank - b.rank || nameOrder.compare(a.element.name, b.element.name));
  return matches.map(({ element }) => element);
}
