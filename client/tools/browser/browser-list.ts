import { html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { toolStyles } from "../tool-styles.ts";
import { browserStyles } from "./browser-styles.ts";
import type { Browsing } from "./browsing.ts";
import { listStyles } from "./list-styles.ts";
import type { Place } from "./place.ts";
import type { Row } from "./rows.ts";
import { describeTests, testLooks } from "./test-looks.ts";

const mostRows = 1000;
const strides: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
/** In the filter, these keys move the cursor. */
const leaps: Readonly<Record<string, number>> = { End: mostRows, Home: -mostRows };

/** One list of the browser, under a heading that is also its filter. */
@customElement("hmi-browser-list")
export class BrowserList extends LitElement {
  static override styles = [toolStyles, browserStyles, listStyles];

  @property({ attribute: false }) browsing!: Browsing;
  @property({ attribute: false }) rows: readonly Row[] = [];
  @property() label = "";
  /** What to say when it has no rows. */
  @property() empty = "";
  /** What the rows belong to. The filter lasts until that changes. */
  @property() owner = "";
  @state() private filter = "";
  @query("input") private field!: HTMLInputElement;
  @query("[role=listbox]") private box!: HTMLElement;

  #revealed = "";
  /** Where the last arrow key led. A run of them is one step of the way back. */
  #scanned: Place | undefined;

  override focus(): void {
    (this.#matching.length > 0 ? this.box : this.field).focus();
  }

  get #matching(): readonly Row[] {
    const wanted = this.filter.trim().toLowerCase();
    return wanted ? this.rows.filter(({ label }) => label.toLowerCase().includes(wanted)) : this.rows;
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has("owner")) this.filter = "";
  }

  protected override updated(): void {
    const selected = this.renderRoot.querySelector<HTMLElement>("[aria-selected=true]");
    const shown = `${this.owner} ${this.filter} ${selected?.title}`;
    if (shown !== this.#revealed) selected?.scrollIntoView({ block: "nearest" });
    this.#revealed = shown;
  }

  #run(row: Row | undefined): void {
    if (row?.tests) void this.browsing.tests.run(row.tests);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (altKey || (target !== this.field && target !== this.box)) return;
    const rows = this.#matching.slice(0, mostRows);
    const at = rows.findIndex(({ isSelected }) => isSelected);
    const stride = strides[key] ?? (target === this.box ? leaps[key] : undefined);
    const choose = (position: number) => {
      const row = rows[Math.max(0, Math.min(position, rows.length - 1))];
      if (!row) return;
      const isScanning = this.#scanned === this.browsing.place;
      this.#scanned = row.destination();
      this.browsing.go(this.#scanned, isScanning);
    };
    if (stride) choose(at + stride);
    else if (key === "Enter" && (ctrlKey || metaKey)) this.#run(rows[at]);
    else if (key === "Enter" && target === this.box) this.browsing.editorWanted.emit();
    else if (key === "Enter") {
      if (at < 0) choose(0);
      this.box.focus();
    } else if (key === "Escape") this.filter = "";
    else {
      // The character then arrives in the filter.
      if (key.length === 1 && !ctrlKey && !metaKey) this.field.focus();
      return;
    }
    event.preventDefault();
  }

  protected override render(): TemplateResult {
    const matching = this.#matching;
    const rows = matching.slice(0, mostRows);
    const at = rows.findIndex(({ isSelected }) => isSelected);
    return html`
      <div class="bar" @keydown=${this.#onKey}>
        <input
          aria-label="Filter: ${this.label}"
          title="Type to filter"
          placeholder=${this.label}
          spellcheck="false"
          .value=${live(this.filter)}
          @input=${() => {
            this.filter = this.field.value;
          }}
        />
        <slot></slot>
      </div>
      <div class="scrolls" role="listbox" tabindex="0" aria-label=${this.label} aria-activedescendant=${at < 0 ? nothing : `row-${at}`} @keydown=${this.#onKey}>
        ${rows.map((row, position) => this.#renderRow(row, position, rows[position - 1]))}
      </div>
      ${rows.length === 0 ? html`<p class="note">${this.rows.length > 0 ? "Nothing matches the filter." : this.empty}</p>` : nothing}
      ${matching.length > mostRows ? html`<p class="note">${matching.length - mostRows} more. Filter to see them.</p>` : nothing}
    `;
  }

  #renderRow(row: Row, position: number, above: Row | undefined): TemplateResult {
    const { label, group, detail, depth = 0, shortLabel = label } = row;
    const isFiltered = this.filter !== "";
    const tests = row.tests && this.browsing.tests.stateOf(row.tests);
    const notes = [
      row.isDeprecated && "deprecated",
      row.isOverride && "overrides the library",
      row.isUnsaved && "unsaved",
      tests && describeTests(tests),
    ];
    const description = [label, ...notes.filter(Boolean)].join(", ");
    return html`
      ${group && group !== above?.group ? html`<div class="group" aria-hidden="true">${group}</div>` : nothing}
      <div
        role="option"
        id="row-${position}"
        title=${description}
        aria-label=${description}
        aria-description=${detail || nothing}
        aria-selected=${row.isSelected}
        style=${styleMap({ "--depth": isFiltered ? 0 : depth })}
        @click=${() => this.browsing.go(row.destination())}
        @dblclick=${() => this.browsing.go({ ...row.destination(), listing: undefined })}
      >
        <span class="label clipped ${row.isDeprecated ? "deprecated" : ""}" translate="no">${isFiltered ? label : shortLabel}</span>
        ${row.isUnsaved ? html`<span class="unsaved"></span>` : nothing}
        ${row.isOverride ? html`<span class="tag override">override</span>` : nothing}
        <span class="detail clipped" data-text=${detail || nothing}></span>
        ${tests ? html`<span class="test ${tests.isStale ? "stale" : ""}" title="Run (Ctrl+Enter)" @click=${() => this.#run(row)}>${testLooks[tests.verdict].shape}</span>` : nothing}
      </div>
    `;
  }
}
