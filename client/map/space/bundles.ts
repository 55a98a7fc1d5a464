import type { Id, LinkRecord } from "../../../shared/model/records.ts";
import type { Lane } from "./route.ts";

/** Groups the links that join the same two elements, so that each can be given a lane. */
export class Bundles {
  readonly #byEnds = new Map<string, Id[]>();
  readonly #endsByLink = new Map<Id, string>();

  /** Answers the links whose lanes have changed. */
  add({ id, from, to }: LinkRecord): readonly Id[] {
    if (this.#endsByLink.has(id)) return [id];
    const ends = from < to ? `${from} ${to}` : `${to} ${from}`;
    const bundle = this.#byEnds.get(ends) ?? [];
    // In the order of their ids, so that every page draws them alike.
    bundle.splice(bundle.findLastIndex((other) => other < id) + 1, 0, id);
    this.#byEnds.set(ends, bundle);
    this.#endsByLink.set(id, ends);
    return bundle;
  }

  /** Answers the links whose lanes have changed. */
  remove(id: Id): readonly Id[] {
    const ends = this.#endsByLink.get(id);
    if (ends === undefined) return [];
    const bundle = this.#bundleOf(id).filter((other) => other !== id);
    if (bundle.length > 0) this.#byEnds.set(ends, bundle);
    else this.#byEnds.delete(ends);
    this.#endsByLink.delete(id);
    return bundle;
  }

  /** Lanes are counted across the link's own direction, so one that runs the other way counts from the far side. */
  laneOf({ id, from, to }: LinkRecord): Lane {
    const bundle = this.#bundleOf(id);
    const index = bundle.indexOf(id);
    return { index: from <= to ? index : bundle.length - 1 - index, count: bundle.length };
  }

  #bundleOf(id: Id): readonly Id[] {
    return this.#byEnds.get(this.#endsByLink.get(id) ?? "") ?? [];
  }
}
