import type { TestOutcome, Verdict } from "./test-run.ts";

const mostSteps = 8;

const headings: Partial<Record<Verdict, string>> = {
  failure: "FAILED",
  error: "ERROR",
  unexpectedPass: "PASSED UNEXPECTEDLY",
};

export function isDefect({ verdict }: TestOutcome): boolean {
  return verdict in headings;
}

export function describeDefect({ name, verdict, cause, trail, transcript }: TestOutcome): string {
  const message = cause ? describeCause(cause) : "It is marked as an expected failure. Remove the mark.";
  const steps = [...new Set(trail.map(({ method, place }) => `at ${place} (${method})`))].slice(0, mostSteps);
  const written =
    transcript
      ?.trimEnd()
      .split("\n")
      .map((line) => `Transcript: ${line}`) ?? [];
  return [`${headings[verdict]} ${name}`, ...message.split(/\r\n?|\n/), ...steps, ...written].join("\n    ");
}

function describeCause({ class: className, message }: NonNullable<TestOutcome["cause"]>): string {
  return className === "TestFailure" || className === message ? message : `${className}: ${message}`;
}

/** In the words of a TestResult. */
export function describeCounts(outcomes: readonly TestOutcome[]): string {
  const count = (wanted: Verdict): number => outcomes.filter(({ verdict }) => verdict === wanted).length;
  const counted = (verdict: Verdict, noun: string): string =>
    `${count(verdict)} ${noun}${count(verdict) === 1 ? "" : "s"}`;
  return [
    `${outcomes.length - count("skipped")} ran`,
    `${count("passed")} passed`,
    `${count("skipped")} skipped`,
    counted("expectedFailure", "expected failure"),
    counted("failure", "failure"),
    counted("error", "error"),
    `${count("unexpectedPass")} passed unexpected`,
  ].join(", ");
}
