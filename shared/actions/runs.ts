import type { RunRecord, RunStatus } from "../model/action-records.ts";
import { type Source, smalltalk } from "../syntax/literals.ts";

export type StepStatus = RunStatus | "waiting" | "skipped";

export const stepReached = (run: RunRecord): number => run.reachedAt.length - 1;

export function statusOfStep(run: RunRecord, index: number): StepStatus {
  const reached = stepReached(run);
  if (index <= reached) return index < reached ? "done" : run.status;
  return run.status === "running" ? "waiting" : "skipped";
}

export const cancelScript = ({ id }: RunRecord): Source => smalltalk`(WebHMIActionRun id: ${id}) cancel`;
