import type { Reference, ScriptOptions } from "../../../shared/protocol/tool-messages.ts";
import { placeOf } from "../../../shared/syntax/source-error.ts";
import type { Span } from "../../../shared/syntax/tree.ts";
import { connectionLost, notSent } from "../../connection/http.ts";
import { errorSpan } from "../code/error-span.ts";
import { shortened } from "../code/excerpt.ts";
import type { Scope } from "../code/scope.ts";
import type { ToolContext } from "../tool.ts";
import type { CodeEditor } from "./code-editor.ts";
import type { Command } from "./commands.ts";
import type { Answered, Outcome } from "./outcome.ts";

/** What the code in an editor runs with, and where its outcome goes. */
export interface Surroundings {
  readonly context: ToolContext;
  readonly scope: Scope;
  readonly receiver: Reference | undefined;
  /** Settles once the outcome is drawn, because it takes its room from the editor. */
  show(outcome: Outcome | undefined): Promise<unknown>;
}

const nothingToRun = "There is nothing to run here. Put the cursor on a statement, or select one.";

/** For a value shown in place. The strip below the editor has all of it. */
function onOneLine(value: string): string {
  return shortened(value, 100).replace(/[\r\n]+/g, "↵");
}

/** Runs a part of an editor's text, and shows the value or the error in place. */
export class Evaluator {
  readonly #editor: CodeEditor;
  readonly #pane: Surroundings;
  #runs = 0;

  constructor(editor: CodeEditor, pane: Surroundings) {
    this.#editor = editor;
    this.#pane = pane;
  }

  async run({ target, effect }: Command): Promise<void> {
    const { context, scope, receiver } = this.#pane;
    const { text } = this.#editor;
    const fragment = target(this.#editor, scope);
    this.#editor.focus();
    this.#editor.hideCompletions();
    this.#editor.clearMarks();
    if (!fragment) return void this.#pane.show({ kind: "hint", text: nothingToRun });

    const script = text.slice(fragment.start, fragment.end);
    const options: ScriptOptions = receiver === undefined ? {} : { receiver };
    if (effect === "preview") {
      void this.#pane.show(undefined);
      return context.open("preview", { script, options });
    }

    const run = ++this.#runs;
    void this.#pane.show({ kind: "hint", text: "Running…" });
    const result = await context.evaluate(
      script,
      effect === "inspect" ? { ...options, answer: "reference" } : options,
    );
    if (run !== this.#runs || this.#editor.isDisposed) return;
    // The code is not to blame for these, so there is nothing to mark or to debug.
    if (!result.ok && [notSent, connectionLost].includes(result.error.class))
      return void this.#pane.show({ kind: "answered", result });

    const debug = result.ok
      ? undefined
      : () => context.open("error", { script, options, error: result.error });
    // After an edit, a mark would land on other code.
    if (this.#editor.text !== text) void this.#pane.show({ kind: "answered", result, debug });
    else await this.#mark(fragment, { kind: "answered", result, debug }, effect === "print");
    if (result.ok && result.reference !== undefined)
      context.open("inspector", { reference: result.reference });
  }

  async #mark(fragment: Span, outcome: Answered, prints: boolean): Promise<void> {
    const editor = this.#editor;
    const { result } = outcome;
    if (result.ok) {
      editor.markEvaluated(fragment, prints ? onOneLine(result.value) : undefined);
      await this.#pane.show(outcome);
      if (prints) editor.reveal({ start: fragment.end, end: fragment.end });
    } else {
      const culprit = errorSpan(editor.text, fragment, result.error) ?? fragment;
      const place = { ...placeOf(editor.text, culprit.start), show: () => editor.select(culprit) };
      editor.markFailed(culprit);
      await this.#pane.show({ ...outcome, place });
      editor.reveal(culprit);
    }
  }
}
