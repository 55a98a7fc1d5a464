import type { PlainData } from "../../shared/protocol/tool-messages.ts";

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** Every page shows it. */
  readonly detail: string;
}

export interface TaskContext {
  /** Aborted when the run is cancelled or the server stops. */
  readonly signal: AbortSignal;
  /** As often as you like; pages are told a few times a second. */
  report(progress: Progress): void;
}

/** A step that the server performs itself, such as a discovery's sweep. It answers a summary, or throws a Refusal. */
export type Task = (settings: PlainData, context: TaskContext) => Promise<string>;
