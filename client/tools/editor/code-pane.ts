import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import type { Reference } from "../../../shared/protocol/tool-messages.ts";
import type { Scope } from "../code/scope.ts";
import type { ToolContext } from "../tool.ts";
import { toolStyles } from "../tool-styles.ts";
import { Assistant } from "./assistant.ts";
import { CodeEditor } from "./code-editor.ts";
import { type Command, commandsFor } from "./commands.ts";
import { Evaluator } from "./evaluator.ts";
import { markStyles } from "./mark-styles.ts";
import { borrowStyleSheets } from "./monaco.ts";
import { type Outcome, outcomeStyles, renderOutcome } from "./outcome.ts";
import { withCommandKey } from "./shortcut.ts";

const welcome: Outcome = {
  kind: "hint",
  text: "Runs the selection, or the statement at the cursor. Esc, then Tab, leaves the editor.",
};

const paneStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  :host([hidden]) {
    display: none;
  }
  .pane-header {
    gap: 2px;
    padding: 0 6px;
    overflow: auto hidden;
    container-type: inline-size;
    scrollbar-width: none;
  }
  kbd {
    color: var(--text-muted);
    font: 11px var(--font-ui);
  }
  @container (width < 640px) {
    kbd {
      display: none;
    }
  }
  .editor {
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
`;

/**
 * An editor in which any code can be run. It sends `edit` and, on Ctrl+S, `accept`, each with the text.
 * Its editor lasts for as long as the pane is in the document.
 */
@customElement("hmi-code-pane")
export class CodePane extends LitElement {
  static override styles = [toolStyles, markStyles, outcomeStyles, paneStyles];

  @property({ attribute: false }) context!: ToolContext;
  @property() label = "Smalltalk editor";
  @property({ attribute: false, hasChanged: (now, before) => JSON.stringify(now) !== JSON.stringify(before) })
  scope: Scope = { kind: "script" };
  /** The `self` of what is run. */
  @property({ attribute: false }) receiver: Reference | undefined;
  @property({ type: Boolean }) readonly = false;
  /** Shows the commands as a row of buttons. */
  @property({ type: Boolean }) buttons = false;
  @state() private outcome: Outcome | undefined;
  @query(".editor") private container!: HTMLElement;

  #styled: Promise<void> | undefined;
  #starting: Promise<CodeEditor> | undefined;
  #running:
    | { readonly editor: CodeEditor; readonly evaluator: Evaluator; readonly assistant: Assistant }
    | undefined;
  #textWhenRemoved = "";

  get editor(): Promise<CodeEditor> {
    this.#starting ??= this.#start();
    return this.#starting;
  }

  override focus(): void {
    void this.editor.then((editor) => editor.focus());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.editor;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A pane that is only being moved is back by then.
    void this.editor.then((editor) => {
      if (this.isConnected || editor.isDisposed) return;
      this.#textWhenRemoved = editor.text;
      editor.dispose();
      this.#starting = this.#running = undefined;
    });
  }

  /** Puts an outcome in the strip below the editor, or clears it. */
  show(outcome: Outcome | undefined): Promise<unknown> {
    this.outcome = outcome;
    return this.updateComplete;
  }

  /** For a subclass, before anyone else gets the editor. */
  protected prepare?(editor: CodeEditor): void;

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has("scope") || changed.has("readonly") || changed.has("label")) this.#configure();
  }

  async #start(): Promise<CodeEditor> {
    this.#styled ??= this.updateComplete.then(() => borrowStyleSheets(this.renderRoot));
    await this.#styled;
    const editor = new CodeEditor(this.container, this.#textWhenRemoved);
    const tell = (type: string) => this.dispatchEvent(new CustomEvent(type, { detail: editor.text }));
    editor.addCommands(
      commandsFor({ kind: "script" }).map((command) => ({
        label: command.label,
        keybinding: command.shortcut.keybinding,
        run: () => this.#run(command),
      })),
    );
    editor.bind(withCommandKey("S").keybinding, () => {
      editor.hideCompletions();
      tell("accept");
    });
    editor.onEdit(() => {
      if (this.outcome?.kind === "answered" && this.outcome.place)
        this.outcome = { ...this.outcome, place: undefined };
      tell("edit");
    });
    editor.onLoad(() => this.show(undefined));
    this.#running = {
      editor,
      evaluator: new Evaluator(editor, this),
      assistant: new Assistant(editor, this),
    };
    this.#configure();
    this.prepare?.(editor);
    return editor;
  }

  #configure(): void {
    this.#running?.assistant.checkSoon();
    this.#running?.editor.configure({
      label: this.label,
      isReadOnly: this.readonly,
      isCode: this.scope.kind !== "text",
    });
  }

  async #run(command: Command): Promise<void> {
    if (!commandsFor(this.scope).includes(command)) return;
    await this.#running?.evaluator.run(command);
    await this.#running?.assistant.learnVariables();
  }

  protected override render(): TemplateResult {
    const outcome = this.outcome ?? (this.buttons ? welcome : undefined);
    return html`
      ${this.buttons ? html`<div class="pane-header">${commandsFor(this.scope).map((each) => this.#renderButton(each))}</div>` : nothing}
      <div class="editor"></div>
      <div class="outcome scrolls" role="status" aria-label="Result" tabindex="0" ?hidden=${!outcome}>${outcome && renderOutcome(outcome)}</div>
    `;
  }

  #renderButton(command: Command): TemplateResult {
    const { shown, aria } = command.shortcut;
    return html`<button title="${command.description} (${shown})" aria-keyshortcuts=${aria} @click=${() => this.#run(command)}>
      ${command.label}<kbd aria-hidden="true">${shown}</kbd>
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "hmi-code-pane": CodePane;
  }
}
