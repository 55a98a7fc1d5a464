import { type Change, recordKey } from "../../shared/model/changes.ts";

const wholeRecord = "*";

function partsOf(change: Change): string[] {
  if (change.op === "set") return Object.keys(change.fields);
  return [change.op === "put" ? `properties.${change.key}` : wholeRecord];
}

/** The fields that some changes write, to tell whether another change gets in their way. */
export class Footprint {
  readonly #partsByRecord = new Map<string, Set<string>>();

  constructor(changes: readonly Change[]) {
    for (const change of changes) {
      const parts = this.#partsByRecord.get(recordKey(change)) ?? new Set();
      for (const part of partsOf(change)) parts.add(part);
      this.#partsByRecord.set(recordKey(change), parts);
    }
  }

  overlaps(change: Change): boolean {
    const parts = this.#partsByRecord.get(recordKey(change));
    if (!parts) return false;
    return parts.has(wholeRecord) || partsOf(change).some((part) => part === wholeRecord || parts.has(part));
  }
}
