import { type AnyRecord, type Change, recordAfter, targetOf } from "./changes.ts";
import type { Model } from "./model.ts";
import type { Contents, ElementRecord, Id, IdOf, Kind, LinkRecord, Records } from "./records.ts";
import { idleCaster } from "./records.ts";
import { textGrowth } from "./text-size.ts";

/** A whole copy of the records, kept current by committed changes. It trusts them: a draft does the checking. */
export class Replica implements Model {
  readonly #tables: Partial<Record<Kind, Map<IdOf<Kind>, AnyRecord>>> = {};
  readonly #idsByName = new Map<string, Id>();
  readonly #linkIdsByElement = new Map<Id, Set<Id>>();
  textSize = 0;

  constructor(contents: Contents = {}) {
    this.#write("caster", idleCaster.id, idleCaster);
    for (const [kind, records] of Object.entries(contents)) {
      for (const record of records) this.#write(kind as Kind, record.id, record);
    }
  }

  get<K extends Kind>(kind: K, id: IdOf<K>): Records[K] | undefined {
    return this.#tables[kind]?.get(id) as Records[K] | undefined;
  }

  all<K extends Kind>(kind: K): Iterable<Records[K]> {
    return (this.#tables[kind]?.values() ?? []) as Iterable<Records[K]>;
  }

  count(kind: Kind): number {
    return this.#tables[kind]?.size ?? 0;
  }

  elementNamed(name: string): ElementRecord | undefined {
    const id = this.#idsByName.get(name);
    return id === undefined ? undefined : this.get("element", id);
  }

  linksOf(element: Id): LinkRecord[] {
    return [...(this.#linkIdsByElement.get(element) ?? [])].map((id) => this.get("link", id) as LinkRecord);
  }

  contents(): Contents {
    return Object.fromEntries(
      Object.entries(this.#tables).map(([kind, table]) => [kind, [...table.values()]]),
    );
  }

  apply(change: Change): void {
    const id = targetOf(change);
    this.#write(change.kind, id, recordAfter(change, this.get(change.kind, id)));
  }

  #write(kind: Kind, id: IdOf<Kind>, after: AnyRecord | undefined): void {
    this.#tables[kind] ??= new Map();
    const table = this.#tables[kind];
    const before = table.get(id);
    this.textSize += textGrowth(kind, before, after);
    if (after) table.set(id, after);
    else table.delete(id);
    if (kind === "element") this.#indexName(before as ElementRecord, after as ElementRecord);
    if (kind === "link") this.#indexEnds(before as LinkRecord, after as LinkRecord);
  }

  #indexName(before: ElementRecord | undefined, after: ElementRecord | undefined): void {
    if (before?.name === after?.name) return;
    if (before) this.#idsByName.delete(before.name);
    if (after) this.#idsByName.set(after.name, after.id);
  }

  #indexEnds(before: LinkRecord | undefined, after: LinkRecord | undefined): void {
    const link = after ?? before;
    if (!link || (before && after)) return;
    for (const end of [link.from, link.to]) {
      const ids = this.#linkIdsByElement.get(end) ?? new Set();
      if (after) ids.add(link.id);
      else ids.delete(link.id);
      if (ids.size > 0) this.#linkIdsByElement.set(end, ids);
      else this.#linkIdsByElement.delete(end);
    }
  }
}
