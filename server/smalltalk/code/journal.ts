import type { CodeChange } from "../../../shared/syntax/definitions.ts";

interface Step {
  readonly change: CodeChange;
  readonly undo: () => void;
}

let steps: Step[] = [];

/** The code changes of the latest script, and how to take them back. */
export const journal = {
  begin(): void {
    steps = [];
  },

  /** Call this before making the change. A time-out may cut it short, so `undo` must work from any point. */
  record(change: CodeChange, undo: () => void): void {
    steps.push({ change, undo });
  },

  changes(): CodeChange[] {
    return steps.map(({ change }) => change);
  },

  rollBack(): void {
    for (const { undo } of steps.reverse()) undo();
    steps = [];
  },
};
