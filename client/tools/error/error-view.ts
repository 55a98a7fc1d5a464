import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import type { ErrorReport } from "../../../shared/refusal.ts";
import type { MethodName } from "../../../shared/syntax/definitions.ts";
import type { Watchable } from "../../state/emitter.ts";
import "../browser/method-editor.ts";
import { shortened } from "../code/excerpt.ts";
import { fieldStyles } from "../field-styles.ts";
import { glyph } from "../glyphs.ts";
import { stepByArrow } from "../inspector/row-list.ts";
import type { Visits } from "../tool.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { editedScript } from "./edited-script.ts";
import { errorStyles } from "./error-styles.ts";
import "./failed-script.ts";
import "./frame-values.ts";
import { likeliestCulprit, type StackFrame, stackOf } from "./stack.ts";

interface Failure {
  readonly script: string;
  readonly error: ErrorReport;
  readonly stack: readonly StackFrame[];
}

/** A failed script's stack, in which the script and its methods can be mended and run again. */
@customElement("hmi-error-view")
export class ErrorView extends ToolPart {
  static override styles = [toolStyles, fieldStyles, errorStyles];

  @property({ attribute: false }) visit!: Visits["error"];
  @state() private failure!: Failure;
  @state() private frame!: StackFrame;
  /** The script as it has been edited here. */
  @state() private script = "";
  /** The missing method, while it is shown in place of the frame's source. */
  @state() private creating: MethodName | undefined;
  /** What the script answered when it ran again and did not fail. */
  @state() private answer: string | undefined;
  @state() private isRunning = false;
  @query("select") private homeChoice!: HTMLSelectElement;
  @query(".source") private source!: HTMLElement;

  override focus(): void {
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>('[aria-current="true"]')?.focus(),
    );
  }

  protected watched(): Watchable[] {
    return [this.context.code.changed];
  }

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    const { script, error, edited } = this.visit;
    this.script = edited ?? script;
    this.#show(script, error);
    const inScript = this.failure.stack.find(({ code }) => code.kind === "script");
    if (edited !== undefined && inScript) this.#choose(inScript);
  }

  #edit({ detail: edited }: CustomEvent<string>): void {
    const { script, error } = this.failure;
    this.script = edited;
    editedScript.write({ ...this.visit, script, error, edited });
  }

  #show(script: string, error: ErrorReport): void {
    this.failure = { script, error, stack: stackOf(script, error, this.context.code.index) };
    this.answer = undefined;
    this.#choose(likeliestCulprit(this.failure.stack));
  }

  #choose(frame: StackFrame): void {
    this.frame = frame;
    this.creating = undefined;
  }

  async #runAgain(): Promise<void> {
    const { context, script } = this;
    const { options } = this.visit;
    if (options?.preview) return context.open("preview", { script, options });
    if (this.isRunning) return;
    this.isRunning = true;
    const result = await context.evaluate(script, options);
    this.isRunning = false;
    if (!result.ok) return this.#show(script, result.error);
    this.answer = result.value;
    if (result.reference) context.open("inspector", { reference: result.reference });
  }

  #renderVerdict(): TemplateResult {
    const { answer } = this;
    const { error } = this.failure;
    const verdict =
      answer === undefined
        ? html`<strong>${error.class}</strong> ${error.message}`
        : html`<strong>It ran without an error.</strong> <samp>${shortened(answer, 500)}</samp>`;
    return html`${glyph(answer === undefined ? "failed" : "done")}<p class="scrolls" role="status" aria-label="Outcome">${verdict}</p>`;
  }

  #renderCreation(): TemplateResult | typeof nothing {
    const { index } = this.context.code;
    const { missing } = this.failure.error;
    const homes = missing && !index.lookUp(missing) ? index.lookupPathOf(missing) : [];
    if (!missing || homes.length === 0) return nothing;
    const create = async (): Promise<void> => {
      this.creating = { ...missing, ...homes[this.homeChoice.selectedIndex] };
      await this.updateComplete;
      this.source.focus();
    };
    return html`<span class="create">
      <button class="outlined" @click=${create}>${glyph("edit")}Create #${shortened(missing.selector, 40)}</button>
      <span class="muted">in</span>
      <select aria-label="Class for the new method" @change=${() => this.creating && create()}>
        ${homes.map(({ className, side }) => html`<option>${className}${side === "class" ? " class" : ""}</option>`)}
      </select>
    </span>`;
  }

  #renderFrame(frame: StackFrame): TemplateResult {
    return html`<button
      class=${frame.isLibrary ? "muted" : ""}
      aria-current=${frame === this.frame && !this.creating}
      @click=${() => this.#choose(frame)}
      @keydown=${(event: KeyboardEvent) => stepByArrow(event)?.click()}
    >${frame.title}</button>`;
  }

  #renderMethod(method: MethodName, failedAt?: number): TemplateResult {
    return html`<hmi-method-editor class="source" .context=${this.context} .method=${method} .failedAt=${failedAt}></hmi-method-editor>`;
  }

  /** A mark is for the text that failed, so it goes once that has changed. */
  #renderSource(): TemplateResult {
    const { context, script } = this;
    const { code } = this.frame;
    if (this.creating) return this.#renderMethod(this.creating);
    if (code.kind === "absent") return html`<p class="absent muted">${code.reason}</p>`;
    if (code.kind === "method") {
      const isAsItFailed = context.code.index.method(code.method)?.source === code.method.source;
      return this.#renderMethod(code.method, isAsItFailed ? code.offset : undefined);
    }
    return html`<hmi-failed-script
      class="source"
      .context=${context}
      .receiver=${this.visit.options?.receiver}
      .text=${script}
      .failed=${script === this.failure.script && this.answer === undefined ? code.failed : undefined}
      @edit=${this.#edit}
    ></hmi-failed-script>`;
  }

  protected override render(): TemplateResult {
    const { frame } = this;
    return html`
      <header>
        ${this.#renderVerdict()} ${this.#renderCreation()}
        <button class="outlined" aria-busy=${this.isRunning} @click=${this.#runAgain}>
          ${glyph(this.isRunning ? "waiting" : "run")}Run again
        </button>
      </header>
      <div class="frames">
        <div class="stack scrolls" role="group" aria-label="Stack">${this.failure.stack.map((each) => this.#renderFrame(each))}</div>
        <hmi-frame-values
          class="scrolls"
          ?hidden=${frame.values.length === 0 && !frame.isLibrary}
          .context=${this.context}
          .frame=${frame}
        ></hmi-frame-values>
      </div>
      ${this.#renderSource()}
    `;
  }
}
