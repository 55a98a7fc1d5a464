import { createContext, Script } from "node:vm";

/** Work that a time limit may cut short, and what to make of it either way. */
export interface Attempt<Result> {
  run(): void;
  /** Call it once, whether or not `run` returned. */
  finish(): Result;
}

/** V8 can stop any code that a script calls, so this one-line script serves as the way in. */
const entry = new Script("task()");
const gate: { task?: () => void } = createContext({});

/**
 * A task that runs out of time is stopped at a call or a loop, and runs no `catch` and no `finally`,
 * so whatever it changes must be sound at each such point.
 */
export function runWithin(timeoutMs: number, task: () => void): void {
  gate.task = task;
  try {
    entry.runInContext(gate, { timeout: Math.max(1, Math.ceil(timeoutMs)) });
  } catch (thrown) {
    if (Object(thrown).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
  } finally {
    gate.task = undefined;
  }
}
