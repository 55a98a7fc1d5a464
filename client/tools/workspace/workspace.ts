import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { placeOf } from "../../../shared/syntax/source-error.ts";
import type { Span } from "../../../shared/syntax/tree.ts";
import { errorSpan } from "../code/error-span.ts";
import { shortened } from "../code/excerpt.ts";
import { CodeEditor, markStyles } from "../editor/code-editor.ts";
import { borrowStyleSheets } from "../editor/monaco.ts";
import { Remembered } from "../remembered.ts";
import type { Evaluate } from "../tool.ts";
import { toolStyles } from "../tool-styles.ts";
import { type Command, commands, shortcutOf } from "./commands.ts";
import { firstText, replacesFirstText } from "./first-text.ts";
import { type Outcome, outcomeStyles, renderOutcome } from "./outcome.ts";

const hints = {
  welcome: {
    kind: "hint",
    text: "Runs the selection, or the statement at the cursor. Esc, then Tab, leaves the editor.",
  },
  nothingToRun: {
    kind: "hint",
    text: "There is nothing to run here. Put the cursor on a statement, or select one.",
  },
  running: { kind: "hint", text: "Running…" },
} as const satisfies Record<string, Outcome>;

/** For a value shown in place. The strip below the editor has all of it. */
function onOneLine(value: string): string {
  return shortened(value, 100).replace(/[\r\n]+/g, "↵");
}

const workspaceStyles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  .pane-header {
    overflow: auto hidden;
  }
  kbd {
    color: var(--text-muted);
    font: 11px var(--font-ui);
  }
  .unsaved {
    margin: 0;
    padding: 4px 12px;
    background: var(--warning-soft);
    color: var(--warning);
  }
  .editor {
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
`;

/** Text to try things in: runs a part of it, and shows the value or the error in place. */
@customElement("hmi-workspace")
export class Workspace extends LitElement {
  static override styles = [toolStyles, markStyles, outcomeStyles, workspaceStyles];

  @property({ attribute: false }) evaluate!: Evaluate;
  @state() private outcome: Outcome = hints.welcome;
  @state() private isSaved = true;
  @query(".editor") private container!: HTMLElement;

  readonly #remembered = new Remembered("workspace");
  readonly #editor: Promise<CodeEditor> = this.updateComplete.then(() => this.#startEditor());

  override focus(): void {
    void this.#editor.then((editor) => editor.focus());
  }

  /** Puts a script below the text, and selects it. */
  async add(script: string): Promise<void> {
    const editor = await this.#editor;
    const { text } = editor;
    const gap = text === "" || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    editor.append(gap + script);
    const added = { start: text.length + gap.length, end: editor.text.length };
    // With a period after each script, Do all can run several of them.
    editor.append(script.trimEnd().endsWith(".") ? "\n" : ".\n");
    editor.select(added);
  }

  async #startEditor(): Promise<CodeEditor> {
    await borrowStyleSheets(this.renderRoot);
    const editor = new CodeEditor(this.container, "Smalltalk editor", this.#remembered.read() ?? firstText);
    editor.addCommands(commands.map((command) => ({ ...command, run: () => this.#run(command) })));
    editor.onEdit(() => {
      this.isSaved = this.#remembered.write(editor.text);
      if (this.outcome.kind === "answered") this.outcome = { ...this.outcome, place: undefined };
    });
    editor.onPaste((pasted, textBefore) => {
      if (textBefore === firstText && replacesFirstText(pasted)) editor.text = pasted;
    });
    this.#remembered.onWrittenByAnotherTab((text) => {
      editor.text = text;
    });
    editor.focus();
    return editor;
  }

  async #run({ target, printsValue }: Command): Promise<void> {
    const editor = await this.#editor;
    const { text } = editor;
    const fragment = target(editor);
    editor.focus();
    editor.clearMarks();
    this.outcome = fragment ? hints.running : hints.nothingToRun;
    if (!fragment) return;

    const result = await this.evaluate(text.slice(fragment.start, fragment.end));
    this.outcome = { kind: "answered", result };
    // The text was edited meanwhile, so a mark would land on other code.
    if (editor.text !== text) return;

    if (result.ok) {
      editor.markEvaluated(fragment, printsValue ? onOneLine(result.value) : undefined);
      if (printsValue) await this.#reveal({ start: fragment.end, end: fragment.end });
    } else {
      const culprit = errorSpan(text, fragment, result.error) ?? fragment;
      const place = { ...placeOf(text, culprit.start), show: () => editor.select(culprit) };
      this.outcome = { ...this.outcome, place };
      editor.markFailed(culprit);
      await this.#reveal(culprit);
    }
  }

  /** Waits for the outcome to be drawn, because it takes its room from the editor. */
  async #reveal(span: Span): Promise<void> {
    await this.updateComplete;
    (await this.#editor).reveal(span);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="pane-header">${commands.map((command) => this.#renderButton(command))}</div>
      ${
        this.isSaved
          ? nothing
          : html`<p class="unsaved" role="alert">This browser cannot store the text. Copy it before you reload.</p>`
      }
      <div class="editor"></div>
      <div class="outcome scrolls" role="status" aria-label="Result" tabindex="0">${renderOutcome(this.outcome)}</div>
    `;
  }

  #renderButton(command: Command): TemplateResult {
    const { shown, aria } = shortcutOf(command);
    return html`<button
      class="outlined"
      title=${command.description}
      aria-keyshortcuts=${aria}
      @click=${() => this.#run(command)}
    >
      ${command.label}<kbd aria-hidden="true">${shown}</kbd>
    </button>`;
  }
}
