import { Refusal } from "../../../shared/refusal.ts";
import { messagesIn } from "../../../shared/syntax/deprecation.ts";
import { defineMethod } from "../code/editing.ts";
import type { Behavior } from "../runtime/behavior.ts";
import type { Method } from "../runtime/method.ts";
import { rewriteCall } from "./call-rewriter.ts";
import { type NamedMethod, runningVersionOf } from "./call-site.ts";
import type { EditedText } from "./edited-text.ts";
import type { Rule } from "./rule.ts";

/** True if the call is rewritten, now or earlier; false if the caller has no such call; else why it was not. */
export type Verdict = boolean | string;

interface Rewrite {
  /** The running version that had the source `before`, if it was that one which made the call. */
  readonly version: string | undefined;
  readonly before: string;
  readonly after: EditedText;
}

/** What is known of one version of a caller. It goes with the version, and so rolls back with it. */
class Notes {
  readonly verdicts = new WeakMap<Rule, Map<string, Verdict>>();

  constructor(
    /** Those that led to this version, oldest first. */
    readonly rewrites: readonly Rewrite[] = [],
    /** The deprecated methods that it was reported to call. */
    readonly reported = new Set<string>(),
  ) {}
}

const notes = new WeakMap<object, Notes>();

/** Of a method, or of whatever stands for a script. */
export function notesOn(caller: object): Notes {
  const found = notes.get(caller) ?? new Notes();
  notes.set(caller, found);
  return found;
}

const hasCall = (source: string, offset: number, { pattern }: Rule): boolean =>
  messagesIn(source).some(
    ({ message }) => message.start === offset && message.selector === pattern.message.selector,
  );

/** Rewrites the call that a running method is making at `offset`. */
export function rewriteCaller(caller: NamedMethod, offset: number, rule: Rule): Verdict {
  const { home, selector } = caller;
  const method = home?.userMethods.get(selector);
  if (!home || !method) return false;
  const version = runningVersionOf(caller);
  const { verdicts } = notesOn(method);
  const known = verdicts.get(rule) ?? new Map<string, Verdict>();
  const key = `${offset} ${version}`;
  const verdict = known.get(key) ?? rewrite(home, method, { version, offset }, rule);
  // A method that has just been replaced comes back if the script fails, and then has its call again.
  if (home.userMethods.get(selector) === method) verdicts.set(rule, known.set(key, verdict));
  return verdict;
}

function rewrite(
  home: Behavior,
  method: Method,
  running: { readonly version: string | undefined; readonly offset: number },
  rule: Rule,
): Verdict {
  const { source, protocol, selector } = method.definition;
  const { rewrites, reported } = notesOn(method);
  // An activation runs to its end in the version that it began with, so its offset may be some rewrites old.
  const first = rewrites.findIndex(
    ({ version, before }) => version === running.version && hasCall(before, running.offset, rule),
  );
  const offset = (first < 0 ? [] : rewrites.slice(first)).reduce<number | undefined>(
    (earlier, { after }) => (earlier === undefined ? undefined : after.offsetOf(earlier)),
    running.offset,
  );
  if (offset === undefined) return true;
  if (!hasCall(source, offset, rule)) return false;
  try {
    const after = rewriteCall(source, offset, rule);
    defineMethod(home, after.text, protocol);
    const latest = { version: first < 0 ? running.version : undefined, before: source, after };
    notes.set(home.methodAt(selector) as Method, new Notes([...rewrites, latest], new Set(reported)));
    return true;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.message;
    throw thrown;
  }
}
