import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { CodeChangeRecord } from "../../../shared/model/tool-records.ts";
import { controlStyles } from "../../controls/control-styles.ts";
import { counted } from "../../state/readings.ts";
import type { CodeIndex } from "../state/code-index.ts";
import { timeOf } from "../time-of.ts";
import { toolStyles } from "../tool-styles.ts";
import { whoMade } from "./attribution.ts";
import { editInWords } from "./edit-view.ts";

type Entries = readonly CodeChangeRecord[];

const rowsAtATime = 200;
const arrowSteps: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

const listStyles = css`
  :host {
    display: block;
    padding-bottom: 8px;
  }
  .row {
    padding: 0 6px 0 12px;
  }
  .script {
    margin-top: 6px;
    color: var(--text-muted);
    font-size: var(--text-size-small);
    font-variant-numeric: tabular-nums;
    line-height: 22px;
  }
  .script strong {
    margin-left: 4px;
    color: var(--text);
    font-weight: 600;
  }
  .script span {
    white-space: nowrap;
  }
  input {
    flex: none;
    width: 14px;
    height: 14px;
    margin: 0;
    accent-color: var(--accent);
  }
  li.row {
    padding-left: 30px;
  }
  li.row:has([aria-current="true"]) {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  li.row button {
    flex: 1;
    justify-content: start;
    min-width: 0;
    padding: 0 4px;
    background: none;
  }
  .more {
    margin: 6px 12px 0;
  }
`;

/** Entries under the scripts that made them. It sends `show` with an id, and `choose` with the ticked ids. */
@customElement("hmi-change-list")
export class ChangeList extends LitElement {
  static override styles = [controlStyles, toolStyles, listStyles];

  @property({ attribute: false }) entries: Entries = [];
  @property({ attribute: false }) index!: CodeIndex;
  @property({ attribute: false }) chosen: ReadonlySet<number> = new Set();
  @property({ attribute: false }) shown: number | undefined;
  @state() private rows = rowsAtATime;
  #lastTicked: CodeChangeRecord | undefined;

  #choose(entries: Entries, { target }: Event): void {
    const chosen = new Set(this.chosen);
    for (const { id } of entries) chosen[(target as HTMLInputElement).checked ? "add" : "delete"](id);
    this.dispatchEvent(new CustomEvent("choose", { detail: chosen }));
  }

  /** With Shift, everything from the row that was ticked before. */
  #tick(entry: CodeChangeRecord, event: MouseEvent): void {
    const anchor = (event.shiftKey && this.#lastTicked) || entry;
    this.#lastTicked = entry;
    const range = this.entries.filter(({ id }) => (id - entry.id) * (id - anchor.id) <= 0);
    this.#choose(range, event);
  }

  #step(event: KeyboardEvent): void {
    const step = arrowSteps[event.key];
    if (!step) return;
    event.preventDefault();
    const rows = [...this.renderRoot.querySelectorAll("li.row")];
    const next = rows[rows.indexOf(event.currentTarget as Element) + step];
    next?.querySelector<HTMLElement>((event.target as Element).localName)?.focus();
    next?.querySelector("button")?.click();
  }

  #renderEntry(entry: CodeChangeRecord): TemplateResult {
    const { id, target } = entry;
    const summary = editInWords(entry, this.index);
    return html`<li class="row" @keydown=${this.#step}>
      <input
        type="checkbox"
        aria-label="${target} ${summary}"
        .checked=${live(this.chosen.has(id))}
        @click=${(event: MouseEvent) => this.#tick(entry, event)}
      />
      <button aria-current=${id === this.shown} @click=${() => this.dispatchEvent(new CustomEvent("show", { detail: id }))}>
        <span class="clipped" translate="no">${target}</span> <span class="muted">${summary}</span>
      </button>
    </li>`;
  }

  #renderScript(first: CodeChangeRecord, listed: Entries, all: Entries): TemplateResult {
    const ticked = all.filter(({ id }) => this.chosen.has(id)).length;
    return html`<label class="script row">
        <input
          type="checkbox"
          .checked=${live(ticked === all.length)}
          .indeterminate=${live(ticked > 0 && ticked < all.length)}
          @click=${(event: Event) => this.#choose(all, event)}
        />
        <strong class="clipped">${whoMade(first)}</strong>
        <span>${timeOf(first.time)}${all.length > 1 ? ` · ${counted(all.length, "change")}` : ""}</span>
      </label>
      <ul>${repeat(
        listed,
        ({ id }) => id,
        (entry) => this.#renderEntry(entry),
      )}</ul>`;
  }

  #showMore(): void {
    this.rows += rowsAtATime;
  }

  protected override render(): TemplateResult {
    const [listed, all] = [byScript(this.entries.slice(0, this.rows)), byScript(this.entries)];
    const unlisted = this.entries.length - this.rows;
    return html`
      ${repeat(
        listed,
        ([batch]) => batch,
        ([batch, entries]) =>
          this.#renderScript(entries[0] as CodeChangeRecord, entries, all.get(batch) ?? []),
      )}
      ${unlisted > 0 ? html`<button class="more outlined" @click=${this.#showMore}>Show more (${unlisted.toLocaleString("en")} older)</button>` : nothing}
    `;
  }
}

function byScript(entries: Entries): Map<number, CodeChangeRecord[]> {
  const scripts = new Map<number, CodeChangeRecord[]>();
  for (const entry of entries) {
    if (!scripts.has(entry.batch)) scripts.set(entry.batch, []);
    scripts.get(entry.batch)?.push(entry);
  }
  return scripts;
}
