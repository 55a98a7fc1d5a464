import { Refusal } from "../../../shared/refusal.ts";
import { limitReached } from "../runtime/failure-report.ts";
import { withoutHandlers } from "../runtime/handlers.ts";
import { UnhandledError } from "../runtime/stack-trace.ts";
import { runWithin } from "../runtime/time-limit.ts";

export type Outcome<Result> = { readonly result: Result } | { readonly problem: string };

export const tooSlow = { problem: "It takes too long." } as const;

/** Tasks that begin within this time share a time limit, which costs more to start than most of them take. */
const shiftMs = 20;

/**
 * Runs users' code on each subject, so that a failure or an endless loop costs only that subject's outcome.
 * @param isWorthTrying is told which subjects have run out of time so far
 */
export function attemptEach<Subject, Result>(
  subjects: readonly Subject[],
  limitMs: number,
  task: (subject: Subject) => Result,
  isWorthTrying: (subject: Subject, slowOnes: readonly Subject[]) => boolean = () => true,
): Outcome<Result>[] {
  const outcomes: Outcome<Result>[] = [];
  const slowOnes: Subject[] = [];
  while (outcomes.length < subjects.length) {
    let running: number | undefined;
    const workShift = (): void => {
      const endsAt = performance.now() + shiftMs;
      do {
        running = outcomes.length;
        const subject = subjects[running] as Subject;
        outcomes.push(isWorthTrying(subject, slowOnes) ? outcomeOf(() => task(subject)) : tooSlow);
      } while (outcomes.length < subjects.length && performance.now() < endsAt);
    };
    withoutHandlers(() => runWithin(limitMs + shiftMs, workShift));
    if (running !== outcomes.length) continue;
    slowOnes.push(subjects[running] as Subject);
    outcomes.push(tooSlow);
  }
  return outcomes;
}

export function attempt<Result>(limitMs: number, task: () => Result): Outcome<Result> {
  return attemptEach([task], limitMs, (each) => each())[0] ?? tooSlow;
}

function outcomeOf<Result>(task: () => Result): Outcome<Result> {
  try {
    return { result: task() };
  } catch (thrown) {
    if (thrown instanceof UnhandledError || thrown instanceof Refusal) return { problem: thrown.message };
    const limit = limitReached(thrown);
    if (limit) return { problem: limit.message };
    throw thrown;
  }
}
