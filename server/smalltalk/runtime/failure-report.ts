import { type ErrorReport, Refusal } from "../../../shared/refusal.ts";
import { placeOf, SourceError } from "../../../shared/syntax/source-error.ts";
import { frameReports, missingMethod, type RunningScript } from "./frame-reports.ts";
import { findClass } from "./globals.ts";
import { type Frame, framesOf, progress, UnhandledError } from "./stack-trace.ts";
import { homeHasReturned } from "./support.ts";
import { Exit } from "./unwinding.ts";

const mostFrames = 30;
const longestMessage = 2000;

type Problem = Pick<ErrorReport, "class" | "message">;

/** JavaScript's own limits, by the words in which it reports them. */
const engineLimits: readonly (readonly [RegExp, Problem])[] = [
  [
    /call stack size|stack overflow/i,
    { class: "StackOverflow", message: "The sends nest too deeply. Look for a recursion that never ends." },
  ],
  [
    /Invalid (string|array) length|maximum size exceeded|Maximum BigInt size/i,
    { class: "LimitExceeded", message: "A collection or number grew too large. Work on less at a time." },
  ],
];

const internalError: Problem = {
  class: "InternalError",
  message: "A built-in operation failed unexpectedly. The server's log has the details.",
};

export function timeOutReport(script: RunningScript, timeoutMs: number): ErrorReport {
  const message = `The script ran past its limit of ${timeoutMs / 1000} s. Look for a loop that never ends.`;
  return located({ class: "TimeLimitExceeded", message }, script);
}

/** @param onBug gets whatever is not the script's fault, of which the report says nothing in detail */
export function failureReport(
  thrown: unknown,
  script: RunningScript,
  onBug: (bug: unknown) => void,
): ErrorReport {
  if (thrown instanceof SourceError) return thrown.report;
  if (thrown instanceof UnhandledError) {
    const problem = { class: thrown.className, message: thrown.message };
    return { ...located(problem, script, thrown), ...missingMethod(thrown) };
  }
  // A time-out leaves its script's exits open.
  if (thrown instanceof Exit)
    return located({ class: "BlockCannotReturn", message: homeHasReturned }, script);

  const problem = thrown instanceof Refusal ? thrown.report : limitReached(thrown);
  if (problem && thrown instanceof Error) return located(problem, script, thrown);
  onBug(thrown);
  return located(internalError, script);
}

export function limitReached(thrown: unknown): Problem | undefined {
  return engineLimits.find(([words]) => thrown instanceof Error && words.test(thrown.message))?.[1];
}

function located(problem: Problem, script: RunningScript, thrown?: Error | UnhandledError): ErrorReport {
  const frames = thrown ? framesOf(thrown) : [];
  const own = frames.find(({ owner }) => owner === script.serial);
  const outermost: Frame = { owner: script.serial, offset: progress.offset, isBlock: false };
  const all = own ? frames : [...frames, outermost];
  const start = all.findIndex((frame) => !isSignalling(frame));
  const telling = all.slice(start);
  const shown = telling.slice(0, mostFrames).map((frame) => describeFrame(frame, script));
  const { message } = problem;
  return {
    class: problem.class,
    message: message.length > longestMessage ? `${message.slice(0, longestMessage)}…` : message,
    ...placeOf(script.source, (own ?? outermost).offset),
    stack: telling.length > mostFrames ? [...shown, "…"] : shown,
    frames: frameReports(thrown, all, [start, start + mostFrames], script),
  };
}

/** The frames of the exception's own methods say how it was raised, not why. */
function isSignalling({ owner }: Frame): boolean {
  if (typeof owner === "number") return false;
  const owningClass = findClass(owner.split(/[ >]/, 1)[0] ?? "");
  return owningClass?.lineage().some(({ name }) => name === "Exception") ?? false;
}

function describeFrame({ owner, offset, isBlock }: Frame, script: RunningScript): string {
  const prefix = isBlock ? "[] in " : "";
  if (typeof owner === "string") return prefix + owner;
  if (owner !== script.serial) return `${prefix}an earlier script`;
  return `${prefix}script, line ${placeOf(script.source, offset).line}`;
}
