import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, query } from "lit/decorators.js";
import { glyph } from "../glyphs.ts";
import type { Home } from "../state/code-index.ts";
import { toolStyles } from "../tool-styles.ts";
import { BrowserPart } from "./browser-part.ts";
import { browserStyles } from "./browser-styles.ts";
import { drafts } from "./drafts.ts";
import type { Query } from "./search.ts";

const searches: Readonly<Record<Query["find"], string>> = {
  text: "Any text",
  senders: "Senders",
  implementors: "Implementors",
  references: "References",
};

const barStyles = css`
  .goBack .glyph {
    rotate: -90deg;
  }
  .goForward .glyph {
    rotate: 90deg;
  }
  form {
    display: flex;
    flex: 1 1 150px;
    gap: 4px;
    margin-right: 6px;
  }
  input {
    flex: 1;
    width: 0;
    max-width: 320px;
  }
  select {
    max-width: 50%;
  }
  .sides {
    display: flex;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
  }
  .sides button {
    height: calc(var(--control-height) - 6px);
    border-radius: calc(var(--radius) - 1px);
  }
  .sides [aria-pressed="true"] {
    background: var(--text);
    color: var(--surface);
  }
`;

/** Back and forward, the search, and which methods the lists show. Sends `searched`. */
@customElement("hmi-browser-bar")
export class BrowserBar extends BrowserPart {
  static override styles = [toolStyles, browserStyles, barStyles];

  @query("input") private field!: HTMLInputElement;
  @query("select") private kind!: HTMLSelectElement;

  #search(event: Event): void {
    event.preventDefault();
    const name = this.field.value.trim();
    if (!name) return;
    this.browsing.visit({ find: this.kind.value as Query["find"], name });
    if (event.type === "submit") this.dispatchEvent(new Event("searched"));
  }

  protected override render(): TemplateResult {
    const { browsing } = this;
    const { trail, place, showsInherited } = browsing;
    return html`<div class="bar">
      ${this.#renderStep("goBack", "Back", "Alt+Left", trail.canGoBack)}
      ${this.#renderStep("goForward", "Forward", "Alt+Right", trail.canGoForward)}
      <form role="search" aria-label="Code" @submit=${this.#search}>
        <input type="search" aria-label="Search the code" placeholder="Search" maxlength="200" spellcheck="false" />
        <select aria-label="What to search for" @change=${this.#search}>
          ${Object.entries(searches).map(([find, label]) => html`<option value=${find}>${label}</option>`)}
        </select>
      </form>
      ${drafts.all.length > 0 ? this.#renderUnsaved() : nothing}
      <div class="sides" role="group" aria-label="Side" ?hidden=${Boolean(place.listing)}>
        ${this.#renderSide("instance", "Instance side")}${this.#renderSide("class", "Class side")}
      </div>
      <button aria-pressed=${showsInherited} title="List inherited methods too" ?hidden=${Boolean(place.listing)} @click=${() => browsing.toggleInherited()}>Inherited</button>
    </div>`;
  }

  #renderStep(
    direction: "goBack" | "goForward",
    label: string,
    key: string,
    isPossible: boolean,
  ): TemplateResult {
    return html`<button class=${direction} aria-label=${label} title="${label} (${key})" ?disabled=${!isPossible} @click=${() => this.browsing.step(direction)}>${glyph("chevron")}</button>`;
  }

  #renderSide(side: Home["side"], label: string): TemplateResult {
    const { place } = this.browsing;
    return html`<button aria-pressed=${place.side === side} ?disabled=${!place.className && side === "class"} @click=${() => this.browsing.showSide(side)}>${label}</button>`;
  }

  #renderUnsaved(): TemplateResult {
    const { place } = this.browsing;
    const isListed = place.listing === "unsaved";
    const toggle = () => this.browsing.go({ ...place, listing: isListed ? undefined : "unsaved" });
    return html`<button aria-pressed=${isListed} @click=${toggle}><span class="unsaved" aria-hidden="true"></span>${drafts.all.length} unsaved</button>`;
  }
}
