import type { Model } from "./model.ts";
import type { ElementRecord, Fields, Id, IdOf, Kind, PropertyValue, Records } from "./records.ts";

export type Addition<K extends Kind = Kind> = {
  [Each in K]: { readonly op: "add"; readonly kind: Each; readonly record: Records[Each] };
}[K];

export type Update<K extends Kind = Kind> = {
  [Each in K]: {
    readonly op: "set";
    readonly kind: Each;
    readonly id: IdOf<Each>;
    readonly fields: Fields<Each>;
  };
}[K];

export type Removal<K extends Kind = Kind> = {
  [Each in K]: { readonly op: "remove"; readonly kind: Each; readonly id: IdOf<Each> };
}[K];

/** Sets one of an element's further properties; `null` removes it. */
export interface PropertyUpdate {
  readonly op: "put";
  readonly kind: "element";
  readonly id: Id;
  readonly key: string;
  readonly value: PropertyValue | null;
}

export type Change = Addition | Update | Removal | PropertyUpdate;
export type AnyRecord = Records[Kind];

export function update<K extends Kind>(kind: K, id: IdOf<K>, fields: Fields<K>): Update<K> {
  return { op: "set", kind, id, fields };
}

/** Adds the record, or gives the one with its id these fields. */
export function addOrUpdate<K extends Kind>(model: Model, kind: K, record: Records[K]): Change {
  const { id, ...fields } = record;
  return (
    model.get(kind, id as IdOf<K>) ? { op: "set", kind, id, fields } : { op: "add", kind, record }
  ) as Change;
}

export function targetOf(change: Change): IdOf<Kind> {
  return change.op === "add" ? change.record.id : change.id;
}

/** Names one record among those of every kind. */
export function recordKey(change: Change): string {
  return `${change.kind} ${targetOf(change)}`;
}

/** What a change makes of its record. Records are never altered in place, so readers may keep them. */
export function recordAfter(change: Change, before: AnyRecord | undefined): AnyRecord | undefined {
  if (change.op === "add") return change.record;
  if (change.op === "remove" || !before) return undefined;
  if (change.op === "set") return { ...before, ...change.fields } as AnyRecord;
  return withProperty(before as ElementRecord, change);
}

function withProperty(element: ElementRecord, { key, value }: PropertyUpdate): ElementRecord {
  if (value !== null) return { ...element, properties: { ...element.properties, [key]: value } };
  const { [key]: _removed, ...properties } = element.properties;
  return { ...element, properties };
}
