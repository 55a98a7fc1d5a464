import { css, html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { glyph } from "../../controls/glyphs.ts";
import { toolStyles } from "../tool-styles.ts";
import "./browser-list.ts";
import type { BrowserList } from "./browser-list.ts";
import { BrowserPart } from "./browser-part.ts";
import { browserStyles } from "./browser-styles.ts";
import { allClasses, isPackage } from "./packages.ts";
import { type Place, packagePlace } from "./place.ts";
import { classRows, listingRows, methodRows, packageRows, protocolRows, type Row } from "./rows.ts";
import { homeName, methodSubject } from "./subject.ts";

const columnStyles = css`
  :host {
    user-select: none;
    display: flex;
    min-width: 0;
    min-height: 0;
  }
  hmi-browser-list {
    flex: 1 1 0;
  }
  hmi-browser-list:nth-of-type(2),
  hmi-browser-list:nth-of-type(4) {
    flex-grow: 1.25;
  }
  hmi-browser-list + hmi-browser-list {
    border-left: 1px solid var(--border);
  }
  .class-side {
    background: var(--surface-sunken);
    box-shadow: inset 0 2px var(--text);
  }
  button {
    padding: 0 5px;
  }
`;

const headings = {
  senders: "Senders of",
  implementors: "Implementors of",
  references: "References to",
  text: "Search for",
};
const sideways: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface Column {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly owner: string;
  readonly empty: string;
  readonly isClassSide?: boolean;
  readonly action?: TemplateResult | false;
}

/** Packages, classes, protocols and methods; or what a search found. */
@customElement("hmi-browser-columns")
export class BrowserColumns extends BrowserPart {
  static override styles = [toolStyles, browserStyles, columnStyles];

  override focus(): void {
    void this.updateComplete.then(async () => {
      const list = this.renderRoot.querySelector<BrowserList>("hmi-browser-list");
      await list?.updateComplete;
      list?.focus();
    });
  }

  #onKey(event: KeyboardEvent): void {
    const step = sideways[event.key];
    if (!step || event.altKey || event.composedPath()[0] instanceof HTMLInputElement) return;
    const lists = [...this.renderRoot.querySelectorAll<BrowserList>("hmi-browser-list")];
    lists[lists.indexOf(event.currentTarget as BrowserList) + step]?.focus();
    event.preventDefault();
  }

  protected override render(): TemplateResult[] {
    const { listing } = this.browsing.place;
    return (listing ? [this.#listing(listing)] : this.#columns()).map(
      ({ label, rows, owner, empty, isClassSide, action }) => html`<hmi-browser-list
        class=${isClassSide ? "class-side" : ""}
        .browsing=${this.browsing}
        .rows=${rows}
        .label=${label}
        .owner=${owner}
        .empty=${empty}
        @keydown=${this.#onKey}
      >${action || ""}</hmi-browser-list>`,
    );
  }

  #listing(listing: NonNullable<Place["listing"]>): Column {
    const { browsing } = this;
    const rows = listingRows(browsing);
    const owner = listing === "unsaved" ? "Unsaved" : `${headings[listing.find]} ${listing.name}`;
    const close = () => browsing.go({ ...browsing.place, listing: undefined });
    const action = html`<button @click=${close}>${glyph("close")}Show in its class</button>`;
    return { label: `${owner} (${rows.length})`, rows, owner, empty: "There are none.", action };
  }

  #columns(): Column[] {
    const { browsing } = this;
    const { place, index } = browsing;
    const { packageName } = place;
    const hasClass = index.classes.has(place.className);
    const isClassSide = place.side === "class";
    const newMethod = { ...place, subject: methodSubject({ ...place, selector: "" }) };
    return [
      {
        label: "Packages",
        rows: packageRows(browsing),
        owner: "",
        empty: "",
        action: this.#adding("New package", packagePlace("MyPackage")),
      },
      {
        label: "Classes",
        rows: classRows(browsing),
        owner: packageName,
        empty: "A package begins with its first class. Name both in the template.",
        action: this.#adding("New class", packagePlace(isPackage(packageName) ? packageName : allClasses)),
      },
      {
        label: "Protocols",
        rows: protocolRows(browsing),
        owner: homeName(place),
        empty: "Choose a class.",
        isClassSide,
      },
      {
        label: isClassSide ? "Class methods" : "Instance methods",
        rows: methodRows(browsing),
        owner: homeName(place),
        empty: hasClass ? "None yet. Add one with +." : "",
        isClassSide,
        action: hasClass && this.#adding("New method", newMethod),
      },
    ];
  }

  #adding(label: string, template: Place): TemplateResult {
    return html`<button aria-label=${label} title=${label} @click=${() => this.browsing.edit(template)}>${glyph("plus")}</button>`;
  }
}
