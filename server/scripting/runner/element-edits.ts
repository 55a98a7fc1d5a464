import { elementRoom } from "../../../shared/model/geometry.ts";
import { existing } from "../../../shared/model/integrity.ts";
import { type ElementType, type Id, newElement, newLink } from "../../../shared/model/records.ts";
import { freeName } from "../../../shared/text/free-name.ts";
import type { Transaction } from "./transaction.ts";

export function createElement(transaction: Transaction, name: string, type: ElementType): Id {
  const record = newElement({ id: transaction.newId(), name, ...type, ...transaction.freeSpot() });
  transaction.apply({ op: "add", kind: "element", record });
  return record.id;
}

export function removeElement(transaction: Transaction, id: Id): void {
  for (const link of transaction.model.linksOf(id))
    transaction.apply({ op: "remove", kind: "link", id: link.id });
  transaction.apply({ op: "remove", kind: "element", id });
}

export function createLink(transaction: Transaction, from: Id, to: Id): Id {
  const record = newLink({ id: transaction.newId(), from, to });
  transaction.apply({ op: "add", kind: "link", record });
  return record.id;
}

/** Copies the elements as a group to the right of the originals, with the links among them. */
export function duplicateElements(transaction: Transaction, ids: readonly Id[]): Id[] {
  const { model } = transaction;
  const originals = [...new Set(ids)].map((id) => existing(model, "element", id));
  const xs = originals.map(({ x }) => x).sort((one, other) => one - other);
  const shift = (xs.at(-1) ?? 0) - (xs[0] ?? 0) + elementRoom.width;
  const copies = new Map<Id, Id>();
  // Each name goes on from the last of its series, or copying a long series would take quadratic time.
  const lastOfSeries = new Map<string, string>();
  for (const original of originals) {
    const series = original.name.replace(/\d+$/, "#");
    const name = freeName(lastOfSeries.get(series) ?? original.name, (each) =>
      Boolean(model.elementNamed(each)),
    );
    const spot = transaction.freeSpot({ x: original.x + shift, y: original.y });
    const record = { ...original, ...spot, name, id: transaction.newId() };
    transaction.apply({ op: "add", kind: "element", record });
    lastOfSeries.set(series, name);
    copies.set(original.id, record.id);
  }
  for (const [original, from] of copies) {
    for (const link of model.linksOf(original)) {
      const to = copies.get(link.to);
      if (link.from !== original || to === undefined) continue;
      transaction.apply({ op: "add", kind: "link", record: { ...link, id: transaction.newId(), from, to } });
    }
  }
  return [...copies.values()];
}
