import type { KeptBlock } from "./kept-block.ts";

/** What every page may know of a step. */
export interface StepOutline {
  readonly kind: Step["kind"];
  readonly label: string;
  /** How long a wait lasts, or a condition may take. */
  readonly milliseconds?: number;
}

export type Step = { readonly label: string } & (
  | { readonly kind: "do"; readonly block: KeptBlock }
  | { readonly kind: "wait"; readonly milliseconds: number }
  | { readonly kind: "until"; readonly block: KeptBlock; readonly milliseconds: number }
  /** The settings are JSON. */
  | { readonly kind: "task"; readonly task: string; readonly settings: string }
);

export interface Plan {
  readonly steps: readonly Step[];
  readonly onFailure: KeptBlock | null;
}

/** A multi-step action, by its name. */
export interface ActionRecord extends Plan {
  readonly id: string;
  /** Differs each time that the name is defined anew. */
  readonly edition: string;
}

export type RunStatus = "running" | "done" | "failed" | "cancelled" | "interrupted";

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** Every page shows it. */
  readonly detail: string;
}

export interface Outcome {
  readonly status: RunStatus;
  /** Why it failed, or was cancelled or interrupted. */
  readonly reason: string | null;
}

/** One run of an action, as every page sees it. It holds no code. Scripts add and remove runs; the server only sets them. */
export interface RunRecord extends Outcome {
  /** A later run has a higher one. */
  readonly id: number;
  readonly title: string;
  /** Null for a run that no definition stands behind, such as a discovery. */
  readonly action: string | null;
  readonly steps: readonly StepOutline[];
  /** When each step began, in epoch milliseconds. The last of them is the step that the run has reached. */
  readonly reachedAt: readonly number[];
  readonly endedAt: number | null;
  /** Of the task that is under way. */
  readonly progress: Progress | null;
  /** What the last task answered. */
  readonly summary: string | null;
  /** How the `onFailure:` block fared, once it is due. */
  readonly recovery: Outcome | null;
}

/** The steps of a run as they were when it started. It has the run's id. */
export interface RunPlanRecord extends Plan {
  readonly id: number;
  /** How many runs led to this one, each starting the next. */
  readonly ancestors: number;
  /** Who started it: a page, a connection, or a program. */
  readonly author: string;
}
