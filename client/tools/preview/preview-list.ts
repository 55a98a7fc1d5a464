import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { CodeChangeRecord } from "../../../shared/model/tool-records.ts";
import { controlStyles } from "../../controls/control-styles.ts";
import { editInWords, renderEdit } from "../changes/edit-view.ts";
import { shortened } from "../code/excerpt.ts";
import type { CodeIndex } from "../state/code-index.ts";
import { toolStyles } from "../tool-styles.ts";
import type { Findings } from "./findings.ts";
import { type Fate, fates, type Item } from "./items.ts";
import { signStyles, signsAt } from "./signs.ts";

const rowsAtATime = 50;
const detailCharacters = 300;

const headings: Readonly<Record<Fate, string>> = {
  removed: "Remove",
  added: "Add",
  switched: "Switch",
  moved: "Move",
  changed: "Change",
};

const listStyles = css`
  :host {
    display: block;
    padding: 0 6px 8px;
  }
  h3 {
    margin: 8px 6px 0;
    font-size: var(--text-size-small);
    font-weight: 600;
  }
  li > :is(button, p) {
    display: flex;
    align-items: start;
    justify-content: start;
    gap: 8px;
    width: 100%;
    height: auto;
    padding: 3px 6px;
    overflow-wrap: anywhere;
    text-align: left;
    white-space: normal;
  }
  li > button[aria-current="true"] {
    background: var(--accent-soft);
  }
  li .muted {
    margin-left: 4px;
  }
  svg {
    flex: none;
    margin-top: 1px;
  }
  .more {
    margin: 4px 6px;
  }
`;

/** For a list that is longer than its pane, as in "Remove 6 · Add 2". Empty if the script would do nothing. */
export function tallyOf({ items, code, effects }: Findings): string {
  const counts = [
    ...fates.map((fate) => [headings[fate], items.filter((item) => item.fate === fate).length] as const),
    ["Code", code.length] as const,
    ["Afterwards", effects.length] as const,
  ];
  return counts
    .filter(([, count]) => count > 0)
    .map(([heading, count]) => `${heading} ${count.toLocaleString("en")}`)
    .join(" · ");
}

/** What a script would do, in words. A click on something that is on the map sends `point` with its item. */
@customElement("hmi-preview-list")
export class PreviewList extends LitElement {
  static override styles = [controlStyles, toolStyles, signStyles, listStyles];

  @property({ attribute: false }) findings!: Findings;
  @property({ attribute: false }) index!: CodeIndex;
  @property({ attribute: false }) pointedAt: Item | undefined;
  /** By heading. */
  @state() private rows: Readonly<Record<string, number>> = {};

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("findings")) this.rows = {};
  }

  #renderSection<Row>(heading: string, rows: readonly Row[], renderRow: (row: Row) => unknown): unknown {
    if (rows.length === 0) return nothing;
    const listed = this.rows[heading] ?? rowsAtATime;
    const showMore = (): void => {
      this.rows = { ...this.rows, [heading]: 2 * listed };
    };
    return html`<h3>${heading} <span class="muted">${rows.length.toLocaleString("en")}</span></h3>
      <ul aria-label=${heading}>${rows.slice(0, listed).map((row) => html`<li>${renderRow(row)}</li>`)}</ul>
      ${rows.length > listed ? html`<button class="more outlined" @click=${showMore}>Show more</button>` : nothing}`;
  }

  #renderItem(item: Item): TemplateResult {
    const { fate, title, details, place } = item;
    const words = html`<svg class=${fate} width="16" height="16" aria-hidden="true">${signsAt(fate, ["8 8"])}</svg>
      <span>${title} <span class="muted">${details.map((each) => shortened(each, detailCharacters)).join(" · ")}</span></span>`;
    if (!place) return html`<p>${words}</p>`;
    const point = (): boolean => this.dispatchEvent(new CustomEvent("point", { detail: item }));
    return html`<button title="Show on the map" aria-current=${item === this.pointedAt} @click=${point}>${words}</button>`;
  }

  #renderCode(entry: CodeChangeRecord): TemplateResult {
    return html`<p><span translate="no">${entry.target} <span class="muted">${editInWords(entry, this.index)}</span></span></p>
      ${renderEdit(entry, this.index)}`;
  }

  protected override render(): TemplateResult {
    const { items, code, effects } = this.findings;
    const ofFate = (fate: Fate): Item[] => items.filter((item) => item.fate === fate);
    return html`
      ${fates.map((fate) => this.#renderSection(headings[fate], ofFate(fate), (item) => this.#renderItem(item)))}
      ${this.#renderSection("Code", code, (entry) => this.#renderCode(entry))}
      ${this.#renderSection("Afterwards", effects, (effect) => html`<p>${shortened(effect, detailCharacters)}</p>`)}
    `;
  }
}
