import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { CodeEditor } from "../editor/code-editor.ts";
import "../editor/code-pane.ts";
import type { CodePane } from "../editor/code-pane.ts";
import { Remembered } from "../remembered.ts";
import type { ToolContext } from "../tool.ts";
import { firstText, replacesFirstText } from "./first-text.ts";

/** Text to try things in. */
@customElement("hmi-workspace")
export class Workspace extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }
  `;

  @property({ attribute: false }) context!: ToolContext;
  @query("hmi-code-pane") private pane!: CodePane;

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
    const editor = await this.pane.editor;
    editor.load(this.#remembered.read() ?? firstText);
    editor.onEdit(() => this.#remembered.write(editor.text));
    editor.onPaste((pasted, textBefore) => {
      if (textBefore === firstText && replacesFirstText(pasted)) editor.text = pasted;
    });
    editor.focus();
    return editor;
  }

  protected override render(): TemplateResult {
    return html`<hmi-code-pane buttons .context=${this.context}></hmi-code-pane>`;
  }
}
