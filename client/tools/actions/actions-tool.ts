import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { cancelScript } from "../../../shared/actions/runs.ts";
import type { ActionRecord } from "../../../shared/model/action-records.ts";
import { type Source, smalltalk } from "../../../shared/syntax/literals.ts";
import { runMarkStyles } from "../../panels/run-marks.ts";
import type { Watchable } from "../../state/emitter.ts";
import { counted } from "../../state/readings.ts";
import { bannerStyles, renderBanner } from "../banner.ts";
import { glyph } from "../glyphs.ts";
import { Remembered } from "../remembered.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { type ActionDraft, actionNamed, draftOf } from "./action-draft.ts";
import "./action-form.ts";
import { renderRuns, runListStyles } from "./run-list.ts";

const actionsStyles = css`
  :host,
  .columns,
  section {
    display: flex;
    min-width: 0;
    min-height: 0;
  }
  :host,
  section {
    flex-direction: column;
  }
  .columns,
  section {
    flex: 1;
  }
  section + section {
    border-left: 1px solid var(--border);
  }
  h2 {
    margin: 0 auto 0 0;
    font-size: inherit;
    font-weight: 600;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .action {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 4px 8px 4px 12px;
    border-bottom: 1px solid var(--border);
  }
  .clipped {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .empty {
    margin: 12px;
  }
`;

/** The defined actions and the recent runs, or else the form for one action. */
@customElement("hmi-actions-tool")
export class ActionsTool extends ToolPart {
  static override styles = [toolStyles, bannerStyles, runMarkStyles, runListStyles, actionsStyles];

  readonly #unsaved = new Remembered("action-draft");
  @property({ attribute: false }) visit: Visits["actions"] | undefined;
  @state() private draft: ActionDraft | undefined = JSON.parse(this.#unsaved.read() ?? "{}").draft;
  @state() private failure = "";
  /** Undo is for the map, so the tool itself offers the way back. */
  @state() private removed: ActionRecord | undefined;

  protected watched(): Watchable[] {
    return [this.context.records.changed, this.context.page.model.refreshed];
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const visited =
      changed.has("visit") && this.visit && this.context.records.model.get("action", this.visit.name);
    if (visited) this.draft ??= draftOf(visited);
  }

  async #send({ text }: Source): Promise<boolean> {
    const result = await this.context.send(text);
    this.failure = result.ok ? "" : result.error.message;
    this.removed = undefined;
    return result.ok;
  }

  async #remove(action: ActionRecord): Promise<void> {
    if (await this.#send(smalltalk`${actionNamed(action.id)} remove`)) this.removed = action;
  }

  async #edit(draft: ActionDraft | undefined): Promise<void> {
    this.draft = draft;
    this.failure = "";
    this.removed = undefined;
    if (draft) return void this.#unsaved.write(JSON.stringify({ draft }));
    this.#unsaved.forget();
    await this.updateComplete;
    this.renderRoot.querySelector("button")?.focus();
  }

  #renderAction(action: ActionRecord): TemplateResult {
    const { id: name, steps } = action;
    const start = () => this.#send(smalltalk`${actionNamed(name)} start`);
    return html`<li class="action">
      <span class="clipped" title=${steps.map(({ label }) => label).join("\n")}>${name} <span class="muted">· ${counted(steps.length, "step")}</span></span>
      <button class="outlined" aria-label="Start ${name}" @click=${start}>${glyph("run")}Start</button>
      <button aria-label="Edit ${name}" @click=${() => this.#edit(draftOf(action))}>Edit</button>
      <button aria-label="Remove ${name}" @click=${() => this.#remove(action)}>Remove</button>
    </li>`;
  }

  #renderBanner(): TemplateResult | typeof nothing {
    const { failure, removed } = this;
    if (failure || !removed) return failure ? renderBanner("failed", failure) : nothing;
    const reopen = () => this.#edit({ ...draftOf(removed), original: null });
    return renderBanner(
      "plain",
      `Removed ${removed.id}.`,
      html`<button class="outlined" @click=${reopen}>Bring back</button>`,
    );
  }

  protected override render(): unknown {
    const { context, draft } = this;
    if (draft) {
      const revise = ({ detail }: CustomEvent<{ draft?: ActionDraft }>) => this.#edit(detail.draft);
      return html`<hmi-action-form .context=${context} .draft=${draft} @revise=${revise}></hmi-action-form>`;
    }
    const actions = [...context.records.model.all("action")].sort((one, other) =>
      one.id.localeCompare(other.id),
    );
    const runs = [...context.page.model.records.all("run")];
    return html`
      <div role="alert">${this.#renderBanner()}</div>
      <div class="columns">
        <section aria-label="Defined actions">
          <div class="pane-header">
            <h2>Actions</h2>
            <button class="outlined" @click=${() => this.#edit({ original: null, name: "", rows: [] })}>${glyph("add")}New action</button>
            <button @click=${() => context.open("help", { className: "WebHMIAction" })}>About actions</button>
          </div>
          <p class="empty muted" ?hidden=${actions.length > 0}>An action is a list of steps, such as: switch off, wait, switch on. The server performs it, and every page shows how far it is.</p>
          <ul class="scrolls">${repeat(
            actions,
            ({ id }) => id,
            (action) => this.#renderAction(action),
          )}</ul>
        </section>
        <section aria-label="Recent runs">
          <div class="pane-header"><h2>Recent runs</h2></div>
          <p class="empty muted" ?hidden=${runs.length > 0}>Nothing has run yet.</p>
          <div class="scrolls">${renderRuns(runs, (run) => this.#send(cancelScript(run)))}</div>
        </section>
      </div>
    `;
  }
}

export function renderTool(context: ToolContext, visit: Visits["actions"] | undefined): TemplateResult {
  return html`<hmi-actions-tool .context=${context} .visit=${visit}></hmi-actions-tool>`;
}
