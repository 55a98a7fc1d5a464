import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { Span } from "../../../shared/syntax/tree.ts";
import type { Watchable } from "../../state/emitter.ts";
import { errorSpan } from "../code/error-span.ts";
import { scan } from "../code/scan.ts";
import type { CodeEditor } from "../editor/code-editor.ts";
import "../editor/code-pane.ts";
import type { CodePane } from "../editor/code-pane.ts";
import { glyph } from "../glyphs.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { conflictStyles, renderConflict } from "./conflict-view.ts";
import { drafts } from "./drafts.ts";
import { type Filing, isLocked } from "./editable.ts";
import { type Conflict, Editing } from "./editing.ts";
import { type Subject, titleOf } from "./subject.ts";

const editorStyles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }
  .sides {
    display: flex;
  }
  hmi-code-pane {
    flex: 1;
  }
  footer {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 3px 6px 3px 12px;
    border-top: 1px solid var(--border);
  }
  footer.refused {
    background: var(--danger-soft);
  }
  [role="status"] {
    flex: 1;
    min-width: 0;
    max-height: 4.5em;
    overflow-wrap: anywhere;
  }
  button:disabled {
    opacity: 0.45;
    pointer-events: none;
  }
  .accept:enabled {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
`;

/** Edits a method, a class definition or a comment. Sends `accepted`, with the subject that was changed. */
@customElement("hmi-draft-editor")
export class DraftEditor extends ToolPart {
  static override styles = [toolStyles, conflictStyles, editorStyles];

  @property({ attribute: false }) subject!: Subject;
  @property({ attribute: false }) filing: Filing = {};
  /** The offset of a send that failed, in the stored text. */
  @property({ attribute: false }) failedAt: number | undefined;
  /** What a search found, in the stored text. */
  @property({ attribute: false }) found: readonly Span[] | undefined;
  @query("hmi-code-pane") private pane!: CodePane;

  #editing!: Editing;
  /** What the editor holds. It has its own idea of line ends, so it is not asked. */
  #shown: { editing: Editing; text: string } | undefined;
  #marked = "";

  override focus(): void {
    void this.updateComplete.then(() => this.pane.focus());
  }

  protected watched(): Watchable[] {
    return [this.context.code.changed, drafts.changed];
  }

  protected override willUpdate(_changed: PropertyValues): void {
    if (!this.hasUpdated || titleOf(this.subject) !== titleOf(this.#editing.subject))
      this.#editing = new Editing(this.context, this.subject);
    this.#editing.filing = this.filing;
    this.#editing.settle();
  }

  protected override async updated(): Promise<void> {
    const editor = await this.pane.editor;
    const editing = this.#editing;
    const { text } = editing;
    if (this.#shown?.editing !== editing || this.#shown.text !== text) {
      this.#shown = { editing, text };
      this.#marked = "";
      editor.load(text);
    }
    this.#mark(editor);
  }

  #mark(editor: CodeEditor): void {
    const { text, error } = this.#editing;
    const { failedAt, found = [] } = drafts.of(this.subject) ? {} : this;
    const marks = JSON.stringify([error, failedAt, found]);
    if (marks === this.#marked) return;
    this.#marked = marks;
    editor.clearMarks();
    const failedSend = failedAt === undefined ? undefined : [...scan(text)].find(({ end }) => end > failedAt);
    const failed = error ? errorSpan(text, { start: 0, end: text.length }, error) : failedSend;
    if (failed) editor.markFailed(failed);
    editor.markFound(found);
    const first = failed ?? found[0];
    if (first) editor.reveal(first);
  }

  #edit(text: string): void {
    if (!this.#shown) return;
    this.#shown.text = text;
    this.#shown.editing.edit(text);
    this.requestUpdate();
  }

  async #accept(overruled?: Conflict): Promise<void> {
    const editing = this.#editing;
    if (!editing.canAccept) return;
    const accepting = editing.accept(overruled);
    this.requestUpdate();
    const detail = await accepting;
    this.requestUpdate();
    if (detail && editing === this.#editing) this.dispatchEvent(new CustomEvent("accepted", { detail }));
  }

  /** As an edit, so that it can be undone. */
  async #discard(): Promise<void> {
    const editor = await this.pane.editor;
    const { stored, template } = this.#editing.editable;
    editor.text = stored ?? template;
    this.#edit(stored ?? template);
    editor.focus();
  }

  protected override render(): TemplateResult {
    const { subject, editable, conflict, text, error, canAccept } = this.#editing;
    const isDraft = drafts.of(subject) !== undefined;
    const isReadOnly = isLocked(this.context.code.index, subject);
    const takeTheirs = () => this.#discard();
    return html`
      <div class="sides">
        <hmi-code-pane
          .context=${this.context}
          .scope=${editable.scope}
          label="Source"
          ?readonly=${isReadOnly}
          @edit=${({ detail }: CustomEvent<string>) => this.#edit(detail)}
          @accept=${() => this.#accept()}
        ></hmi-code-pane>
        ${conflict ? renderConflict(conflict, text, { acceptMine: () => this.#accept(conflict), takeTheirs }) : nothing}
      </div>
      <footer class=${error ? "refused" : ""}>
        ${error ? glyph("failed") : nothing}
        <span class="scrolls ${error ? "" : "muted"}" role="status" aria-label="State of the source">${this.#state(isDraft, isReadOnly)}</span>
        <button ?hidden=${!isDraft} @click=${takeTheirs}>Discard</button>
        <button class="outlined accept" title="Ctrl+S" ?hidden=${isReadOnly} ?disabled=${!canAccept} @click=${() => this.#accept()}>Accept</button>
      </footer>
    `;
  }

  #state(isDraft: boolean, isReadOnly: boolean): string {
    const { error, isSending, conflict, editable } = this.#editing;
    if (error) return `${error.line ? `Line ${error.line}, column ${error.column}: ` : ""}${error.message}`;
    if (isSending) return "Accepting…";
    if (conflict) return "Unsaved. Merge the two versions here, or choose one.";
    if (isReadOnly)
      return "The library's classes keep their shape and comment. Add methods, or make a subclass.";
    if (isDraft)
      return drafts.areStored
        ? "Unsaved. Ctrl+S accepts it."
        : "Unsaved, and this browser cannot store it: a reload would lose it.";
    return editable.stored === null
      ? "Not in the system yet. Fill in the template, and accept it."
      : "No unsaved changes.";
  }
}
