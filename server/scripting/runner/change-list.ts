import { type Change, recordAfter, recordKey } from "../../../shared/model/changes.ts";

/** A script's changes. Writes to one record fold together, so a loop of a million sends few. */
export class ChangeList {
  readonly changes: Change[] = [];
  readonly #foldable = new Map<string, number>();

  add(change: Change): void {
    const key = change.op === "put" ? `${recordKey(change)} ${change.key}` : recordKey(change);
    const index = this.#foldable.get(key);
    const folded = index === undefined ? undefined : fold(this.changes[index] as Change, change);
    if (folded) this.changes[index as number] = folded;
    else this.#foldable.set(key, this.changes.push(change) - 1);
  }
}

function fold(earlier: Change, later: Change): Change | undefined {
  if (later.op === "put") return later;
  // A name must be free at the moment that it is taken, so a rename keeps its place in the order.
  if (later.op !== "set" || "name" in later.fields) return undefined;
  if (earlier.op === "add") return { ...earlier, record: recordAfter(later, earlier.record) } as Change;
  return earlier.op === "set"
    ? ({ ...earlier, fields: { ...earlier.fields, ...later.fields } } as Change)
    : undefined;
}
