import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { controlStyles } from "../../controls/control-styles.ts";
import { paced, type Watchable } from "../../state/emitter.ts";
import { timeOfDay } from "../../state/readings.ts";
import { excerpt, excerptStyles } from "../code/excerpt.ts";
import { filterField, filterStyles } from "../filter-field.ts";
import { Presence } from "../presence.ts";
import type { ToolContext } from "../tool.ts";
import { ToolPart } from "../tool-part.ts";
import { toolStyles } from "../tool-styles.ts";
import { matching, type Passage, passagesOf } from "./passages.ts";

const restMs = 150;
const slackPixels = 4;

const transcriptStyles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  .log {
    flex: 1;
    padding: 6px 12px;
  }
  .passage {
    display: flex;
    gap: 14px;
    font: var(--text-size-small) / 1.6 var(--font-code);
  }
  time {
    flex: none;
    user-select: none;
  }
  samp {
    min-width: 0;
    font: inherit;
    overflow-wrap: anywhere;
    tab-size: 4;
    white-space: pre-wrap;
  }
  .log p {
    padding: 24px 0;
    text-align: center;
  }
`;

function renderPassage({ entry: { time }, text }: Passage): TemplateResult {
  return html`<div class="passage">
    <time class="muted" datetime=${new Date(time).toISOString()}>${timeOfDay(time)}</time><samp>${text}</samp>
  </div>`;
}

/** What every admin's scripts wrote. It follows the end, unless the reader has scrolled away from it. */
@customElement("hmi-transcript-tool")
export class TranscriptTool extends ToolPart {
  static override styles = [controlStyles, toolStyles, excerptStyles, filterStyles, transcriptStyles];

  @state() private filter = "";
  @state() private isFollowing = true;
  @query(".log") private log!: HTMLElement;
  readonly #presence = new Presence(this);
  readonly #refresh = paced(restMs, () => this.requestUpdate());

  protected watched(): Watchable[] {
    return [this.context.records.transcriptChanged];
  }

  protected override heard(): void {
    if (this.#presence.isShown) this.#refresh();
  }

  override focus(): void {
    this.log.focus();
  }

  protected override updated(): void {
    if (this.isFollowing) this.log.scrollTop = this.log.scrollHeight;
  }

  #noteScroll(): void {
    const { scrollHeight, scrollTop, clientHeight } = this.log;
    this.isFollowing = scrollHeight - scrollTop - clientHeight <= slackPixels;
  }

  #follow(): void {
    this.isFollowing = true;
    this.focus();
  }

  async #clear(): Promise<void> {
    const result = await this.context.send("Transcript clear");
    if (!result.ok) this.context.page.report(result.error);
  }

  #renderEmpty(): TemplateResult {
    if (this.filter) return html`<p class="muted">No line matches the filter.</p>`;
    return html`<p class="muted">
      What scripts write appears here, for every admin. Try ${excerpt("Transcript show: 'Hello'; cr", Infinity)}
    </p>`;
  }

  protected override render(): TemplateResult {
    const passages = matching(passagesOf(this.context.records.transcript.entries), this.filter);
    const row = (passage: Passage): unknown => guard([passage.text], () => renderPassage(passage));
    // Not a live region: a screen reader would never catch up with a flood.
    return html`
      <div class="pane-header">
        ${filterField("Filter the Transcript", (text) => {
          this.filter = text;
        })}
        ${this.isFollowing ? nothing : html`<button @click=${this.#follow}>Follow the end</button>`}
        <button class="outlined" title="For every admin" @click=${this.#clear}>Clear</button>
      </div>
      <div class="log scrolls" role="log" aria-live="off" aria-label="Transcript" tabindex="0" @scroll=${this.#noteScroll}>
        ${passages.length > 0 ? repeat(passages, ({ entry }) => entry, row) : this.#renderEmpty()}
      </div>
    `;
  }
}

export function renderTool(context: ToolContext): TemplateResult {
  return html`<hmi-transcript-tool .context=${context}></hmi-transcript-tool>`;
}
