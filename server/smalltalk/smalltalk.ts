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
import type { ErrorReport } from "../../shared/refusal.ts";
import type { CodeChange, Definition } from "../../shared/syntax/definitions.ts";
import { journal } from "./code/journal.ts";
import { loadPackages, type Package } from "./code/library-loader.ts";
import { type LoadProblem, loadStoredCode } from "./code/stored-code.ts";
import { compileScript } from "./compiler/compile.ts";
import { fromText, instantiate, toText } from "./runtime/conversions.ts";
import { send, unlinkBehavior } from "./runtime/dispatch.ts";
import { failureReport, timeOutReport } from "./runtime/failure-report.ts";
import { allBehaviors, classOf, globals } from "./runtime/globals.ts";
import { forgetHandlers } from "./runtime/handlers.ts";
import { progress } from "./runtime/stack-trace.ts";
import { type Attempt, runWithin } from "./runtime/time-limit.ts";
import type { Value } from "./runtime/values.ts";
import { Variables } from "./runtime/variables.ts";
import { standardLibrary } from "./standard-library.ts";

export type * from "../../shared/syntax/definitions.ts";
export { type Example, examplesIn } from "./code/examples.ts";
export { type BlockDescription, describeBlock } from "./runtime/blocks.ts";
export * from "./runtime/conversions.ts";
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

export interface EvaluationOptions {
  /** Scripts with the same workspace share their undeclared variables. */
  readonly workspace: string;
  readonly timeoutMs: number;
}

export type Evaluation =
  | { readonly ok: true; readonly printed: string; readonly codeChanges: readonly CodeChange[] }
  | { readonly ok: false; readonly error: ErrorReport };

/** Enough of a JavaScript error's stack to reach from a primitive back to the script. */
const recordedFrames = 100;

let scriptsRun = 0;

/**
 * There is one Smalltalk in a process, because its methods are cached on JavaScript's own prototypes, under
 * mangled names that are not enumerable. A `vm` context would avoid that, but V8 does not inline across
 * contexts. Booting again replaces the earlier one.
 */
export class Smalltalk {
  readonly #workspaces = new Map<string, Variables>();

  private constructor(
    /** The stored definitions that no longer load. */
    readonly problems: readonly LoadProblem[],
    private readonly onInternalError: (error: unknown) => void,
  ) {}

  static boot(options: BootOptions = {}): Smalltalk {
    const { packages = [], definitions = [], safeMode = false, onTranscript = () => {} } = options;
    for (const behavior of allBehaviors()) unlinkBehavior(behavior);
    globals.clear();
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
  begin(source: string, { workspace, timeoutMs }: EvaluationOptions): Attempt<Evaluation> {
    const script = { source, serial: ++scriptsRun };
    const variables = this.#workspaces.get(workspace) ?? new Variables();
    this.#workspaces.set(workspace, variables);
    journal.begin();
    forgetHandlers();
    progress.offset = 0;

    const { stackTraceLimit } = Error;
    let ending: { readonly printed: string } | { readonly thrown: unknown } | undefined;
    return {
      run: () => {
        Error.stackTraceLimit = recordedFrames;
        try {
          ending = { printed: print(compileScript(source, variables, script.serial)()) };
        } catch (thrown) {
          ending = { thrown };
        }
      },
      finish: () => {
        Error.stackTraceLimit = stackTraceLimit;
        if (ending && "printed" in ending) return { ok: true, ...ending, codeChanges: journal.changes() };
        const error = ending
          ? failureReport(ending.thrown, script, this.onInternalError)
          : timeOutReport(script, timeoutMs);
        journal.rollBack();
        return { ok: false, error };
      },
    };
  }

  /** Takes back the code changes of the script just evaluated, for when they could not be stored. */
  rollBackCodeChanges(): void {
    journal.rollBack();
  }
}

function print(value: Value): string {
  const most = limits.printedCharacters;
  // Printing stops at the limit, unless the class answers printString in a way of its own.
  const printed =
    classOf(value).lookUp("printString")?.definition.className === "Object"
      ? send(value, "printStringUpTo:", most + 1)
      : send(value, "printString");
  const text = fromText(toText(printed));
  return text.size <= most
    ? text.text
    : `${text.slice(0, most)}… (cut at ${most.toLocaleString("en")} characters)`;
}
