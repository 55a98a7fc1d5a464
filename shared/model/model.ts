import type { CasterRecord, ElementRecord, Id, IdOf, Kind, LinkRecord, Records } from "./records.ts";
import { idleCaster } from "./records.ts";

/** The records as a reader sees them, whether committed or in the middle of a transaction. */
export interface Model {
  get<K extends Kind>(kind: K, id: IdOf<K>): Records[K] | undefined;
  /** In the order in which they were added. */
  all<K extends Kind>(kind: K): Iterable<Records[K]>;
  count(kind: Kind): number;
  /** The characters of text in all records together. */
  readonly textSize: number;
  elementNamed(name: string): ElementRecord | undefined;
  /** A link from an element to itself appears once. */
  linksOf(element: Id): LinkRecord[];
}

export function casterOf(model: Model): CasterRecord {
  return model.get("caster", idleCaster.id) ?? idleCaster;
}
