import { SmalltalkObject, type Value } from "./values.ts";

export interface Entry {
  readonly key: Value;
  value: Value;
}

/** How a table tells its keys apart. */
export interface Equivalence {
  /** A JavaScript value that equal keys share and no others do, or undefined if only a send can tell. */
  tokenOf(key: Value): Value | undefined;
  hashOf(key: Value): Value;
  areEqual(first: Value, second: Value): boolean;
}

/**
 * What sets and dictionaries keep their entries in, in order of insertion. `entries` alone says what is
 * there, and changes in one step, so a time-out never leaves a table half changed.
 */
export class HashedStorage extends SmalltalkObject {
  readonly entries = new Map<Value, Entry>();
  /** Keys that have no token, by hash. The first of several equal keys serves as their token. */
  #buckets: Map<Value, Value[]> | undefined;

  constructor(readonly equivalence: Equivalence) {
    super();
  }

  find(key: Value): Entry | undefined {
    return this.entries.get(
      this.equivalence.tokenOf(key) ?? this.#equalKeyIn(this.#bucketOf(key), key) ?? key,
    );
  }

  put(key: Value, value: Value): void {
    const token = this.equivalence.tokenOf(key) ?? this.#enrol(key);
    const entry = this.entries.get(token);
    if (entry) entry.value = value;
    else this.entries.set(token, { key, value });
  }

  remove(key: Value): Entry | undefined {
    const entry = this.find(key);
    if (!entry) return undefined;
    const token = this.equivalence.tokenOf(key);
    this.entries.delete(token ?? entry.key);
    if (token === undefined) this.#withdraw(entry.key);
    return entry;
  }

  #bucketOf(key: Value): Value[] {
    return this.#buckets?.get(this.equivalence.hashOf(key)) ?? [];
  }

  #equalKeyIn(bucket: Value[], key: Value): Value | undefined {
    return bucket.find((other) => this.equivalence.areEqual(other, key));
  }

  #enrol(key: Value): Value {
    this.#buckets ??= new Map();
    const hash = this.equivalence.hashOf(key);
    const bucket = this.#buckets.get(hash) ?? [];
    const equalKey = this.#equalKeyIn(bucket, key);
    if (equalKey !== undefined && this.entries.has(equalKey)) return equalKey;
    this.#buckets.set(hash, [...bucket.filter((other) => other !== equalKey), key]);
    return key;
  }

  #withdraw(key: Value): void {
    const hash = this.equivalence.hashOf(key);
    const others = this.#buckets?.get(hash)?.filter((other) => other !== key) ?? [];
    if (others.length > 0) this.#buckets?.set(hash, others);
    else this.#buckets?.delete(hash);
  }
}
