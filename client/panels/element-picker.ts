import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { ElementRecord, Id } from "../../shared/model/records.ts";
import { controlStyles } from "../controls/control-styles.ts";
import { type GlyphName, glyph } from "../controls/glyphs.ts";
import { icons } from "../map/icon-source.ts";
import { conditionOf, figureOf } from "../state/condition.ts";
import type { Watchable } from "../state/emitter.ts";
import { PagePart } from "../state/page-part.ts";
import { conditionStyles } from "./condition-styles.ts";
import { searchNames } from "./name-search.ts";

const mostListed = 8;

const pickerStyles = css`
  :host {
    position: relative;
    display: block;
  }
  .glyph {
    position: absolute;
    top: calc(var(--control-height) / 2 - 8px);
    left: 8px;
    color: var(--text-muted);
    pointer-events: none;
  }
  input {
    padding-left: 29px;
  }
  .card {
    position: absolute;
    z-index: 2;
    top: calc(100% + 4px);
    width: max(100%, var(--list-width, 0px));
    padding: 4px;
  }
  li {
    height: var(--control-height);
    padding: 0 8px;
    border-radius: var(--radius);
    font-variant-numeric: tabular-nums;
    cursor: pointer;
  }
  li:hover {
    background: var(--surface-hover);
  }
  li[aria-selected="true"] {
    background: var(--accent-soft);
  }
  li .clipped {
    flex: 1;
  }
  .card p {
    padding: 6px 8px;
    overflow-wrap: anywhere;
  }
`;

/** A field that finds elements by name as one types. It sends `pick`, with the chosen element's id. */
@customElement("hmi-element-picker")
export class ElementPicker extends PagePart {
  static override styles = [controlStyles, conditionStyles, pickerStyles];

  @property() label = "";
  @property() glyph: GlyphName = "search";
  @query("input") private input!: HTMLInputElement;
  @state() private typed = "";
  @state() private active = 0;
  @state() private isOpen = false;
  #matches: readonly Id[] = [];

  protected watched(): Watchable[] {
    return [this.page.model.refreshed];
  }

  override focus(): void {
    this.input.select();
    this.input.focus();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("typed")) this.renderRoot.querySelector(".card")?.scrollIntoView({ block: "nearest" });
  }

  #search(): void {
    this.typed = this.input.value;
    this.#matches = searchNames(this.page.model.records.all("element"), this.typed).map(({ id }) => id);
    this.active = 0;
    this.isOpen = this.typed.trim() !== "";
  }

  #close(): void {
    this.isOpen = false;
  }

  #pick(element: ElementRecord | undefined): void {
    this.typed = "";
    this.#close();
    this.dispatchEvent(element ? new CustomEvent("pick", { detail: element.id }) : new Event("dismiss"));
  }

  #listed(): ElementRecord[] {
    const shown = this.isOpen ? this.#matches.slice(0, mostListed) : [];
    return shown.flatMap((id) => this.page.model.records.get("element", id) ?? []);
  }

  #onKey(event: KeyboardEvent): void {
    const listed = this.#listed();
    const step = { ArrowDown: 1, ArrowUp: listed.length - 1 }[event.key];
    if (event.key === "Escape") this.#pick(undefined);
    else if (listed.length === 0 || event.isComposing) return;
    else if (event.key === "Enter") this.#pick(listed[this.active]);
    else if (step !== undefined) this.active = (this.active + step) % listed.length;
    else return;
    event.preventDefault();
  }

  #option(element: ElementRecord, index: number): TemplateResult {
    const { records } = this.page.model;
    return html`<li
      id="match-${index}"
      class="row"
      role="option"
      aria-selected=${index === this.active}
      @click=${() => this.#pick(element)}
    >
      <img src=${icons.of(element)} alt="" width="18" height="18" />
      <span class="clipped">${element.name}</span>
      <span class="muted ${conditionOf(element, records)}">${figureOf(element, records)}</span>
    </li>`;
  }

  protected override render(): TemplateResult {
    const listed = this.#listed();
    const more = this.#matches.length - mostListed;
    const remark =
      listed.length === 0 ? `No name has “${this.typed}” in it.` : `${more.toLocaleString("en")} more`;
    return html`
      ${glyph(this.glyph)}
      <input
        role="combobox"
        aria-label=${this.label}
        aria-autocomplete="list"
        aria-controls="matches"
        aria-expanded=${listed.length > 0}
        aria-activedescendant=${listed.length > 0 ? `match-${this.active}` : nothing}
        placeholder=${this.label}
        autocomplete="off"
        spellcheck="false"
        .value=${live(this.typed)}
        @input=${this.#search}
        @focus=${this.#search}
        @blur=${this.#close}
        @keydown=${this.#onKey}
      />
      <div class="card" ?hidden=${!this.isOpen} @mousedown=${keepFocusInField}>
        <ul id="matches" role="listbox" aria-label="Matches" ?hidden=${listed.length === 0}>
          ${listed.map((element, index) => this.#option(element, index))}
        </ul>
        <p class="muted" role="status" ?hidden=${listed.length > 0 && more <= 0}>${remark}</p>
      </div>
    `;
  }
}

function keepFocusInField(event: MouseEvent): void {
  event.preventDefault();
}
