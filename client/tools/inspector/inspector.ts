import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { Id } from "../../../shared/model/records.ts";
import type { Watchable } from "../../state/emitter.ts";
import { excerpt, excerptStyles } from "../code/excerpt.ts";
import "../editor/code-pane.ts";
import type { CodePane } from "../editor/code-pane.ts";
import { fieldStyles } from "../field-styles.ts";
import { Remembered } from "../remembered.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { inspectorStyles } from "./inspector-styles.ts";
import { liveRecordOf } from "./live-values.ts";
import { objectStyles, renderObject, renderProblem } from "./object-view.ts";
import { type Step, Trail } from "./trail.ts";

const firstText = 'self "is the inspected object. Its slots go by their names."';
const typedText = new Remembered("inspector-text");

const welcome = html`<div class="welcome">
  <p><strong>Look inside any object</strong></p>
  <p class="muted">
    Right-click an element or a link on the map, and choose Inspect. Or select some code in the workspace and
    choose Inspect it, or run ${excerpt("WebHMIElement elements inspect", 80)}.
  </p>
</div>`;

/** Shows one object at a time, with the way that led to it, and an editor in which it is `self`. Sends `show-map`. */
@customElement("hmi-inspector")
export class Inspector extends ToolPart {
  static override styles = [toolStyles, fieldStyles, excerptStyles, objectStyles, inspectorStyles];

  @property({ attribute: false }) visit: Visits["inspector"] | undefined;
  @query("hmi-code-pane") private pane!: CodePane | null;
  @query(".rows") private rows!: HTMLElement | null;

  readonly #trail = new Trail(
    (script, options) => this.context.evaluate(script, options),
    () => this.requestUpdate(),
  );
  #paneContext!: ToolContext;
  #hasLoadedText = false;
  #wantsFocus = false;
  #shown: { step?: Step; skipped?: number; links?: string } = {};

  override focus(): void {
    this.#wantsFocus = true;
    this.requestUpdate();
  }

  protected watched(): Watchable[] {
    return [this.context.page.model.refreshed, this.context.page.connection.state];
  }

  protected override heard(): void {
    if (this.#trail.current?.inspection?.record) this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("context")) this.#paneContext = this.#contextForPane();
    if (changed.has("visit") && this.visit) void this.#trail.startAt(this.visit.reference);
    // The row that leads on is about to go, and would take the focus with it.
    if (this.#trail.current !== this.#shown.step && this.renderRoot.querySelector(".object:focus-within"))
      this.#wantsFocus = true;
  }

  protected override updated(): void {
    if (this.pane && !this.#hasLoadedText) void this.#loadText(this.pane);
    const step = this.#trail.current;
    if (!step?.inspection) return;
    const { skipped, record } = step.inspection;
    const links = record
      ? this.context.page.model.records
          .linksOf(record.id)
          .map(({ id }) => id)
          .join()
      : "";
    const before = this.#shown;
    this.#shown = { step, skipped, links };
    if (step !== before.step || skipped !== before.skipped) this.rows?.scrollTo(0, 0);
    if (step !== before.step) this.renderRoot.querySelector(".trail")?.scrollTo(Number.MAX_SAFE_INTEGER, 0);
    else if (links !== before.links) void this.#trail.refresh();
    if (this.#wantsFocus) (this.rows?.querySelector("button") ?? this.rows)?.focus({ preventScroll: true });
    this.#wantsFocus = false;
  }

  async #loadText(pane: CodePane): Promise<void> {
    this.#hasLoadedText = true;
    (await pane.editor).load(typedText.read() ?? firstText);
  }

  /** What is run here may change the object, and what is inspected here is one more step. */
  #contextForPane(): ToolContext {
    const { context } = this;
    return {
      ...context,
      evaluate: (script, options) =>
        context.evaluate(script, options).finally(() => options?.receiver && void this.#trail.refresh()),
      open: (tool, visit) => {
        if (tool === "inspector" && visit && "reference" in visit) void this.#trail.enter(visit.reference);
        else context.open(tool, visit);
      },
    };
  }

  #showOnMap(id: Id): void {
    this.context.page.visit(id);
    this.dispatchEvent(new Event("show-map", { bubbles: true, composed: true }));
  }

  #renderCrumb(step: Step, index: number): TemplateResult {
    const { record, className = "…" } = step.inspection ?? {};
    const live = record ? liveRecordOf(record, this.context.page.model.records) : undefined;
    return html`${index > 0 ? html`<span class="muted" aria-hidden="true">›</span>` : nothing}
      <button aria-current=${step === this.#trail.current} @click=${() => this.#trail.backTo(step)}>
        ${live?.name ?? step.label ?? className}
      </button>`;
  }

  #renderActions({ inspection }: Step): TemplateResult {
    const { page, open } = this.context;
    const record = inspection?.record;
    const isOnMap = record && liveRecordOf(record, page.model.records);
    const [className = "", side] = inspection?.className.split(" ") ?? [];
    const browse = (): void => open("browser", { className, side: side ? "class" : "instance" });
    return html`
      <button class="muted" title="Browse the class" ?hidden=${!inspection} @click=${browse}>${inspection?.className}</button>
      ${isOnMap ? html`<button class="outlined" @click=${() => this.#showOnMap(record.id)}>Show on the map</button>` : nothing}
      <button @click=${() => this.#trail.refresh()}>Refresh</button>
    `;
  }

  protected override render(): TemplateResult {
    const trail = this.#trail;
    const step = trail.current;
    if (!step) return welcome;
    return html`
      <section class="object" aria-label="Inspected object">
        <div class="pane-header">
          <nav class="trail" aria-label="Path">${trail.steps.map((each, index) => this.#renderCrumb(each, index))}</nav>
          ${this.#renderActions(step)}
        </div>
        ${step.error ? renderProblem(step.error.message) : nothing}
        ${step.inspection ? renderObject(step.inspection, trail, this.context.page) : nothing}
      </section>
      <hmi-code-pane
        buttons
        label="Code with the object as self"
        .context=${this.#paneContext}
        .receiver=${step.reference}
        @edit=${({ detail }: CustomEvent<string>) => typedText.write(detail)}
      ></hmi-code-pane>
    `;
  }
}
