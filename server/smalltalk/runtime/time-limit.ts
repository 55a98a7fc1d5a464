import { createContext, Script } from "node:vm";

/** V8 can stop any code that a script calls, so this one-line script serves as the way in. */
const entry = new Script("task()");
const gate: { task?: () => void } = createContext({});

/**
 * Answers undefined if the task ran out of time. It was then stopped at a call or a loop, and ran no `catch`
 * and no `finally`, so whatever it changes must be sound at each such point.
 */
export function runWithin<Result>(timeoutMs: number, task: () => Result): Result | undefined {
  let outcome: { readonly result: Result } | { readonly thrown: unknown } | undefined;
  // What the task throws is carried past `vm`, which would read and so format its stack.
  gate.task = () => {
    try {
      outcome = { result: task() };
    } catch (thrown) {
      outcome = { thrown };
    }
  };
  try {
    entry.runInContext(gate, { timeout: Math.max(1, Math.ceil(timeoutMs)) });
  } catch (thrown) {
    if (Object(thrown).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
  } finally {
    gate.task = undefined;
  }
  if (outcome && "thrown" in outcome) throw outcome.thrown;
  return outcome?.result;
}
