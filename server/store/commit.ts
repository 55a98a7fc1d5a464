import type { AnyRecord, Change } from "../../shared/model/changes.ts";

export interface AppliedChange {
  readonly change: Change;
  /** The record just before this change; undefined for an addition. */
  readonly before: AnyRecord | undefined;
}

export interface Commit {
  /** An edit is on disk before anyone hears of it. Readings go out first, and are stored in batches. */
  readonly origin: "edit" | "reading";
  readonly applied: readonly AppliedChange[];
}
