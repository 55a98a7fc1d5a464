/**
 * The Smalltalk's public face: `Smalltalk.boot` and `evaluate`, and what a package's primitives need.
 *
 * ```ts
 * const primitives: PrimitiveTable = {
 *   "Pump.label": (self: Slots<"id">) => fromText(labels.get(toText(self._id)) ?? signal("NotFound", "…")),
 * };
 * const smalltalk = Smalltalk.boot({ packages: [{ sources, primitives }] });
 * smalltalk.evaluate("Pump first label", { workspace: "ada", timeoutMs: 2000 });
 * ```
 *
 * Booleans, Arrays and Symbols are JavaScript's booleans, arrays and strings as they are; see `Value`.
 */
import { limits } from "../../shared/limits.ts";
import type { Extras, ScriptOptions } from "../../shared/protocol/tool-messages.ts";
import type { ErrorReport } from "../../shared/refusal.ts";
import type { CodeChange, Definition } from "../../shared/syntax/definitions.ts";
import { journal } from "./code/journal.ts";
import { loadPackages, type Package } from "./code/library-loader.ts";
import { type LoadProblem, loadStoredCode } from "./code/stored-code.ts";
import { compileScript } from "./compiler/compile.ts";
import { summariesOf } from "./inspecting/summaries.ts";
import { bindingRestorer } from "./runtime/binding-restorer.ts";
import { instantiate } from "./runtime/conversions.ts";
import { toData } from "./runtime/data-answer.ts";
import { unlinkBehavior } from "./runtime/dispatch.ts";
import { failureReport, timeOutReport } from "./runtime/failure-report.ts";
import { allBehaviors, globals } from "./runtime/globals.ts";
import { forgetHandlers } from "./runtime/handlers.ts";
import { printUpTo } from "./runtime/printing.ts";
import { inspected, references } from "./runtime/references.ts";
import { progress } from "./runtime/stack-trace.ts";
import { type Attempt, runWithin } from "./runtime/time-limit.ts";
import type { Value } from "./runtime/values.ts";
import { workspaceOf, workspaces } from "./runtime/workspaces.ts";
import { standardLibrary } from "./standard-library.ts";

export type * from "../../shared/syntax/definitions.ts";
export { type Example, examplesIn } from "./code/examples.ts";
export { type BlockDescription, describeBlock } from "./runtime/blocks.ts";
export * from "./runtime/conversions.ts";
export { fromData, toData } from "./runtime/data-answer.ts";
export { send } from "./runtime/dispatch.ts";
export { isNumber } from "./runtime/numbers/tower.ts";
export type { Primitive, PrimitiveTable } from "./runtime/primitive.ts";
export { signal } from "./runtime/signals.ts";
export { type Block, nil, type Slots, type Value } from "./runtime/values.ts";
export { type Attempt, type LoadProblem, type Package, runWithin };

export interface BootOptions {
  /** Loaded after the standard library, in order. They may extend its classes. */
  readonly packages?: readonly Package[];
  /** Users' classes and methods, as earlier scripts answered them, in any order. */
  readonly definitions?: readonly Definition[];
  /** Leaves out stored methods that would change what a library class does. */
  readonly safeMode?: boolean;
  /** Gets the Transcript's text piece by piece, while the script runs. Lines end in "\n". */
  readonly onTranscript?: (text: string) => void;
  /** Gets a JavaScript error that a primitive threw by mistake. The script's author sees an InternalError. */
  readonly onInternalError?: (error: unknown) => void;
}

export interface EvaluationOptions extends ScriptOptions {
  /** Scripts with the same workspace share their undeclared variables. */
  readonly workspace: string;
  readonly timeoutMs: number;
}

type Answer = { readonly printed: string } & Omit<Extras, "preview">;

export type Evaluation =
  | ({ readonly ok: true; readonly codeChanges: readonly CodeChange[] } & Answer)
  | { readonly ok: false; readonly error: ErrorReport };

/** Enough of a JavaScript error's stack to reach from a primitive back to the script. */
const recordedFrames = 100;

/** Not by `toLocaleString`, whose first call costs a runner a tenth of its start. */
const cutMark = `… (cut at ${String(limits.printedCharacters).replace(/\B(?=(\d{3})+$)/g, ",")} characters)`;

let scriptsRun = 0;

/**
 * There is one Smalltalk in a process, because its methods are cached on JavaScript's own prototypes, under
 * mangled names that are not enumerable. A `vm` context would avoid that, but V8 does not inline across
 * contexts. Booting again replaces the earlier one.
 */
export class Smalltalk {
  private constructor(
    /** The stored definitions that no longer load. */
    readonly problems: readonly LoadProblem[],
    private readonly onInternalError: (error: unknown) => void,
  ) {}

  static boot(options: BootOptions = {}): Smalltalk {
    const { packages = [], definitions = [], safeMode = false, onTranscript = () => {} } = options;
    for (const behavior of allBehaviors()) unlinkBehavior(behavior);
    globals.clear();
    workspaces.clear();
    references.clear();
    loadPackages([standardLibrary(onTranscript), ...packages]);
    globals.declare("Smalltalk").value = instantiate("SmalltalkImage");
    globals.declare("Transcript").value = instantiate("TranscriptStream");
    const problems = loadStoredCode(definitions, safeMode);
    journal.begin();
    return new Smalltalk(problems, options.onInternalError ?? console.error);
  }

  /**
   * Compiles a script, runs it and prints its value, all within the time limit. One that fails has its code
   * changes rolled back; its workspace variables stay. A time-out can stop a primitive at any call or loop.
   * A `Refusal` that a primitive throws ends the script with that report; unlike `signal`, no handler sees it.
   */
  evaluate(source: string, options: EvaluationOptions): Evaluation {
    const attempt = this.begin(source, options);
    runWithin(options.timeoutMs, attempt.run);
    return attempt.finish();
  }

  /** `evaluate`, for a caller that keeps the time limit itself with `runWithin`. */
  begin(source: string, options: EvaluationOptions): Attempt<Evaluation> {
    const { workspace, timeoutMs, preview, answer, receiver } = options;
    const script = { source, serial: ++scriptsRun, receiver: undefined as Value | undefined };
    const variables = workspaceOf(workspace);
    const restoreBindings = preview ? bindingRestorer(variables) : undefined;
    journal.begin();
    forgetHandlers();
    references.dropExpired();
    progress.offset = 0;

    const { stackTraceLimit } = Error;
    let ending: Answer | { readonly thrown: unknown } | undefined;
    const evaluationOf = (end: typeof ending): Evaluation => {
      if (!end) return { ok: false, error: timeOutReport(script, timeoutMs) };
      if ("thrown" in end)
        return { ok: false, error: failureReport(end.thrown, script, this.onInternalError) };
      return { ok: true, ...end, codeChanges: journal.changes() };
    };
    return {
      run: () => {
        Error.stackTraceLimit = recordedFrames;
        try {
          if (receiver !== undefined) script.receiver = references.resolve(receiver);
          const value = compileScript(source, variables, script.serial, script.receiver)();
          ending = answerOf(value, answer);
        } catch (thrown) {
          ending = { thrown };
        }
      },
      finish: () => {
        Error.stackTraceLimit = stackTraceLimit;
        inspected.value = undefined;
        const evaluation = evaluationOf(ending);
        if (!evaluation.ok || preview) journal.rollBack();
        restoreBindings?.();
        return evaluation;
      },
    };
  }

  /** Takes back the code changes of the script just evaluated, for when they could not be stored. */
  rollBackCodeChanges(): void {
    journal.rollBack();
  }
}

function answerOf(value: Value, answer: ScriptOptions["answer"]): Answer {
  if (answer === "data") return { printed: "", data: toData(value) };
  // An object that fails to print is one that its author most wants to inspect.
  if (answer === "reference")
    return { printed: summariesOf([value])[0]?.text ?? "", reference: references.newGroup()(value) };
  const printed = printUpTo(value, limits.printedCharacters, cutMark);
  return {
    printed,
    ...(inspected.value !== undefined && { reference: references.newOffer()(inspected.value) }),
  };
}
