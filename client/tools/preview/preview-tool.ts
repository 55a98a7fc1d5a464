import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { controlStyles } from "../../controls/control-styles.ts";
import { detailFrom } from "../../map/space/detail.ts";
import { bannerStyles, renderBanner, type Tone } from "../banner.ts";
import { excerpt, excerptStyles } from "../code/excerpt.ts";
import { Presence } from "../presence.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { toolStyles } from "../tool-styles.ts";
import { bringIntoView } from "./bring-into-view.ts";
import type { Item } from "./items.ts";
import { tallyOf } from "./preview-list.ts";
import { PreviewMarks } from "./preview-marks.ts";
import { type Phase, Trial } from "./trial.ts";

const scriptCharacters = 2000;

const remarks: Readonly<Record<Exclude<Phase, "shown" | "failed">, readonly [Tone, string]>> = {
  running: ["plain", "Trying the script…"],
  outdated: [
    "warning",
    "The map or the code has changed since this preview, so applying may do something else.",
  ],
  applying: ["plain", "Applying…"],
  applied: ["done", "Applied."],
  strayed: [
    "warning",
    "Applied, but what changed is not quite what is listed here. Undo takes back changes to the map.",
  ],
  discarded: ["plain", "Discarded."],
};

const previewStyles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  [role="status"] {
    outline: none;
  }
  .banner {
    min-height: calc(var(--control-height) + 9px);
  }
  button.primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(200px, 36%, 560px);
    min-height: 0;
  }
  dl:only-child {
    grid-column: 1 / -1;
    border-left: none;
  }
  dl {
    padding: 0 12px 8px;
    border-left: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  dt {
    margin-top: 8px;
    font-size: var(--text-size-small);
    font-weight: 600;
  }
  dd {
    font: var(--text-size-small) / 1.5 var(--font-code);
    overflow-wrap: anywhere;
    tab-size: 4;
    white-space: pre-wrap;
  }
`;

/** Shows what a script would do, on the map and in a list, and then applies or discards it. */
@customElement("hmi-preview-tool")
export class PreviewTool extends LitElement {
  static override styles = [controlStyles, toolStyles, excerptStyles, bannerStyles, previewStyles];

  @property({ attribute: false }) context!: ToolContext;
  @property({ attribute: false }) visit!: Visits["preview"];
  @state() private trial!: Trial;
  @state() private pointedAt: Item | undefined;
  @query("[role=status]") private status!: HTMLElement;
  readonly #presence = new Presence(this);
  readonly #marks = new PreviewMarks();

  override focus(): void {
    this.status.focus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.trial.discard();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("visit")) void this.#begin();
  }

  protected override updated(): void {
    const { page } = this.context;
    const { findings, isOpen } = this.trial;
    if (findings) Object.assign(this.#marks, { page, findings, pointedAt: this.pointedAt });
    page.marks.overlay.value = isOpen && this.#presence.isShown ? this.#marks : undefined;
  }

  async #begin(): Promise<void> {
    this.trial?.discard();
    const trial = new Trial(this.visit, this.context);
    this.trial = trial;
    trial.phase.listen(() => this.requestUpdate());
    this.pointedAt = undefined;
    await trial.run();
    if (this.#presence.isShown) bringIntoView(trial.findings?.items ?? [], this.context.page.viewpoint);
  }

  /** The selection stays as it is, because the script may read it. */
  #point({ detail: item }: CustomEvent<Item>): void {
    const { viewpoint } = this.context.page;
    this.pointedAt = item;
    if (item.place) viewpoint.centreOn(item.place, Math.max(viewpoint.camera.scale, detailFrom.text));
  }

  #remark(): readonly [Tone, string] {
    const { phase, result, findings } = this.trial;
    if (result?.ok === false) return ["failed", `${result.error.class}: ${result.error.message}`];
    if (phase.value !== "shown" && phase.value !== "failed") return remarks[phase.value];
    const tally = findings && tallyOf(findings);
    return [
      "plain",
      tally ? `Not applied yet: ${tally}` : "This script would change nothing on the map or in the code.",
    ];
  }

  #renderButtons(): TemplateResult {
    const { trial } = this;
    const { result, visit } = trial;
    // Running it again from the error view must not commit it.
    const options = { ...visit.options, preview: true };
    const button = (label: string, act: () => unknown, look = "outlined"): TemplateResult => {
      // The button is about to go, and would take the focus with it.
      const press = (): void => {
        this.focus();
        act();
      };
      return html`<button class=${look} @click=${press}>${label}</button>`;
    };
    const isBusy = trial.phase.value === "running" || trial.phase.value === "applying";
    return html`
      ${result?.ok === false ? button("Show the error", () => this.context.open("error", { ...visit, options, error: result.error })) : nothing}
      ${isBusy ? nothing : button("Preview again", () => this.#begin(), "")}
      ${trial.isOpen ? [button("Discard", () => trial.discard()), button("Apply", () => trial.apply(), "primary")] : nothing}
    `;
  }

  protected override render(): TemplateResult {
    const { findings, result, visit } = this.trial;
    const term = (name: string, text: unknown): unknown =>
      text ? html`<dt>${name}</dt><dd>${text}</dd>` : nothing;
    const list = html`<hmi-preview-list
      class="scrolls"
      role="group"
      aria-label="What the script would do"
      tabindex="0"
      .findings=${findings}
      .index=${this.context.code.index}
      .pointedAt=${this.pointedAt}
      @point=${this.#point}
    ></hmi-preview-list>`;
    return html`
      <div role="status" aria-label="Preview" tabindex="-1">${renderBanner(...this.#remark(), this.#renderButtons())}</div>
      <div class="panes">
        ${findings ? list : nothing}
        <dl class="scrolls" tabindex="0">
          ${term("Value", result?.ok && result.value)} ${term("Transcript", result?.transcript)}
          ${term("Script", excerpt(visit.script, scriptCharacters))}
        </dl>
      </div>
    `;
  }
}

export function renderTool(context: ToolContext, visit: Visits["preview"] | undefined): TemplateResult {
  return visit ? html`<hmi-preview-tool .context=${context} .visit=${visit}></hmi-preview-tool>` : html``;
}
