import { css, html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { Reference } from "../../../shared/protocol/tool-messages.ts";
import type { Span } from "../../../shared/syntax/tree.ts";
import "../editor/code-pane.ts";
import type { CodePane } from "../editor/code-pane.ts";
import type { ToolContext } from "../tool.ts";

/** A script in an editor, with its failing send marked. It sends `edit` with the text. */
@customElement("hmi-failed-script")
export class FailedScript extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }
  `;

  @property({ attribute: false }) context!: ToolContext;
  @property({ attribute: false }) receiver: Reference | undefined;
  /** What the editor starts with. */
  @property({ attribute: false }) text = "";
  @property({ attribute: false }) failed: Span | undefined;
  @query("hmi-code-pane") private pane!: CodePane;

  override focus(): void {
    void this.updateComplete.then(() => this.pane.focus());
  }

  protected override async updated(changed: PropertyValues<this>): Promise<void> {
    const isFirst = changed.has("text") && changed.get("text") === undefined;
    const hasMoved = changed.has("failed");
    const editor = await this.pane.editor;
    if (isFirst) editor.load(this.text);
    if (!hasMoved) return;
    editor.clearMarks();
    if (!this.failed) return;
    editor.markFailed(this.failed);
    editor.reveal(this.failed);
  }

  protected override render(): TemplateResult {
    return html`<hmi-code-pane
      label="The script"
      .context=${this.context}
      .receiver=${this.receiver}
      @edit=${({ detail }: CustomEvent<string>) => this.dispatchEvent(new CustomEvent("edit", { detail }))}
    ></hmi-code-pane>`;
  }
}
