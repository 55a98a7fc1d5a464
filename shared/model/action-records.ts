/** A multi-step action, by its name. */
export interface ActionRecord {
  readonly id: string;
}

/** One run of an action, as every page sees it. It holds no code. */
export interface RunRecord {
  readonly id: number;
}

/** The steps of a run as they were when it started. It has the run's id. */
export interface RunPlanRecord {
  readonly id: number;
}
