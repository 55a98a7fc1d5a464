import type { PlainData } from "../protocol/tool-messages.ts";
import type { Id, State } from "./records.ts";

/** One way to reach a device. It names its credentials and never holds them. */
export interface Source {
  readonly driver: string;
  readonly settings: { readonly [name: string]: PlainData };
  readonly everyMs: number;
}

/** Where an element's readings come from. It has the element's id, and goes with it. */
export interface BindingRecord {
  readonly id: Id;
  readonly sources: readonly Source[];
}

/** `waiting` is before the first answer. A stale reading keeps its last value, which must not pass for live. */
export type Quality = "good" | "waiting" | "stale";

export interface Reading {
  readonly quality: Quality;
  /** When the value came, in epoch milliseconds; null if none ever has. */
  readonly time: number | null;
}

/** How far the values of a bound element, or of a link that one measures, can be trusted. It has their id. */
export interface HealthRecord {
  readonly id: Id;
  /** By `state`, `usage`, `usageForward` or `usageBackward`. One that no source gives is absent. */
  readonly fields: { readonly [field: string]: Reading };
  /** By the property's name. */
  readonly propertyReadings: { readonly [name: string]: Reading };
  /** Why readings do not come, or why the last command failed. */
  readonly problem: string | null;
  /** The state that was commanded and is not yet confirmed. */
  readonly pending: State | null;
}

/** That credentials of this name exist. The secrets are in no record. */
export interface CredentialRecord {
  readonly id: string;
  readonly kind: string;
}
