import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { ScriptResult } from "../../../shared/protocol/messages.ts";
import { excerpt, excerptStyles } from "../code/excerpt.ts";
import { outcomeStyles, renderOutcome } from "../editor/outcome.ts";
import { glyph } from "../glyphs.ts";
import type { ToolContext } from "../tool.ts";
import { toolStyles } from "../tool-styles.ts";
import { summaryOf } from "./preview-summary.ts";

const boxStyles = css`
  :host {
    display: block;
    margin: 8px 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .source {
    display: flex;
    align-items: start;
    gap: 2px;
    padding: 3px;
    background: var(--surface-sunken);
  }
  pre,
  textarea {
    flex: 1;
    min-width: 0;
    margin: 0;
    padding: 4px 9px;
    font: var(--text-size-small) / 1.5 var(--font-code);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    tab-size: 3;
  }
  textarea {
    border: none;
    border-radius: 4px;
    outline: 1px solid var(--accent);
    background: var(--surface);
    color: var(--text);
    resize: vertical;
  }
  .outcome {
    max-height: 160px;
    background: none;
  }
  .outcome:empty {
    display: none;
  }
  .question {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 6px;
  }
  .question span {
    flex: 1 1 240px;
  }
  .promise {
    display: inline-block;
  }
  .comparison {
    float: right;
    padding-left: 12px;
  }
  .differs {
    color: var(--warning);
  }
`;

interface Run {
  readonly script: string;
  readonly result: ScriptResult;
  /** The printed value of what the example promises. */
  readonly expected: string | undefined;
}

/** An example that runs in place. Unless it is `live`, it is previewed, and asks before it changes anything. */
@customElement("hmi-example")
export class ExampleBox extends LitElement {
  static override styles = [toolStyles, excerptStyles, outcomeStyles, boxStyles];

  @property({ attribute: false }) context!: ToolContext;
  @property() code = "";
  @property() expected: string | undefined;
  @property({ type: Boolean }) live = false;
  /** Defined while it is being edited. */
  @state() private edited: string | undefined;
  @state() private run: Run | undefined;
  #isRunning = false;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("code")) this.edited = this.run = undefined;
  }

  async #run(script: string, isLive: boolean): Promise<void> {
    if (this.#isRunning) return;
    this.#isRunning = true;
    const { send, evaluate } = this.context;
    const result = await (isLive ? send(script) : evaluate(script, { preview: true }));
    const promised = result.ok && script === this.code && this.expected;
    const answer = promised ? await evaluate(promised, { preview: true }) : undefined;
    this.run = { script, result, expected: answer && (answer.ok ? answer.value : this.expected) };
    this.#isRunning = false;
    await this.updateComplete;
    this.renderRoot.querySelector(".outcome")?.scrollIntoView({ block: "nearest" });
  }

  #start(): void {
    void this.#run(this.edited ?? this.code, this.live);
  }

  #apply(script: string): void {
    this.renderRoot.querySelector<HTMLElement>(".start")?.focus();
    void this.#run(script, true);
  }

  async #toggleEditing(): Promise<void> {
    this.edited = this.edited === undefined ? this.code : undefined;
    this.run = undefined;
    await this.updateComplete;
    this.renderRoot.querySelector("textarea")?.focus();
  }

  protected override render(): TemplateResult {
    return html`
      <div class="source">
        ${this.edited === undefined ? this.#renderCode() : this.#renderField(this.edited)}
        <button class="muted" @click=${this.#toggleEditing}>${this.edited === undefined ? "Edit" : "Reset"}</button>
        <button class="start outlined" @click=${this.#start}>${glyph("run")}Run</button>
      </div>
      <div class="outcome scrolls" role="status" tabindex=${this.run ? 0 : nothing}>${this.run && this.#renderRun(this.run)}</div>
    `;
  }

  #renderCode(): TemplateResult {
    const promise = this.expected ? html`  <span class="promise muted">→ ${this.expected}</span>` : nothing;
    return html`<pre>${excerpt(this.code, this.code.length)}${promise}</pre>`;
  }

  #renderField(text: string): TemplateResult {
    return html`<textarea
      aria-label="Example. Ctrl+Enter runs it."
      spellcheck="false"
      rows=${text.split("\n").length}
      .value=${text}
      @input=${({ target }: Event) => {
        this.edited = (target as HTMLTextAreaElement).value;
      }}
      @keydown=${({ key, ctrlKey, metaKey }: KeyboardEvent) => key === "Enter" && (ctrlKey || metaKey) && this.#start()}
    ></textarea>`;
  }

  #renderRun({ script, result, expected }: Run): TemplateResult {
    const { open } = this.context;
    const summary = result.ok && result.preview ? summaryOf(result.preview) : "";
    const debug = result.ok ? undefined : () => open("error", { script, error: result.error });
    const comparison =
      result.ok && result.value === expected
        ? html`<span class="comparison muted">As expected</span>`
        : html`<span class="comparison differs">Expected <samp>${expected}</samp></span>`;
    return html`
      ${expected === undefined ? nothing : comparison} ${renderOutcome({ kind: "answered", result, debug })}
      ${
        summary &&
        html`<p class="question">
          <span>Nothing has changed yet. This would ${summary}.</span>
          <button class="outlined" @click=${() => open("preview", { script })}>Show on the map</button>
          <button class="outlined" @click=${() => this.#apply(script)}>Apply</button>
        </p>`
      }
    `;
  }
}
