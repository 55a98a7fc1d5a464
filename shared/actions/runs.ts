import type { RunRecord, RunStatus } from "../model/action-records.ts";

export type StepStatus = RunStatus | "waiting" | "skipped";

export const stepReached = (run: RunRecord): number => run.reachedAt.length - 1;

export function statusOfStep(run: RunRecord, index: number): StepStatus {
  const reached = stepReached(run);
  if (index <= reached) return index < reached ? "done" : run.status;
  return run.status === "running" ? "waiting" : "skipped";
}
