import { css, html, type LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Change } from "../../../shared/model/changes.ts";
import type { Watchable } from "../../state/emitter.ts";
import { counted } from "../../state/readings.ts";
import "../discovery/discovery-form.ts";
import { filterField, filterStyles } from "../filter-field.ts";
import { tabRowStyles, walkTabs } from "../tab-row.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { ToolPart } from "../tool-part.ts";
import "./binding-pane.ts";
import "./bound-list.ts";
import "./credentials-pane.ts";
import { deviceStyles } from "./device-styles.ts";

const paneLabels = {
  bound: "Bound",
  bind: "Bind",
  credentials: "Credentials",
  discover: "Discover",
} as const;
type Pane = keyof typeof paneLabels;

const labHint = html`No hardware at hand? <code>webhmi lab</code> starts a dozen simulated devices, and prints how to discover them.`;

const ownStyles = css`
  :host {
    flex-direction: column;
  }
  .pane-header {
    padding-left: 6px;
  }
  .tab-row {
    flex: none;
    margin-right: auto;
  }
  .tab {
    padding: 6px 0;
  }
  .filter {
    margin: 0 0 0 6px;
  }
  .pane {
    flex: 1;
    min-height: 0;
  }
  .listing > span {
    flex: none;
  }
  .discover > .line {
    padding: 0 12px 10px;
  }
`;

/** Real devices: what is bound, binding, credentials and discovery. A pane that is left keeps what was typed. */
@customElement("hmi-devices-tool")
export class DevicesTool extends ToolPart {
  static override styles = [...deviceStyles, tabRowStyles, filterStyles, ownStyles];

  @property({ attribute: false }) visit: Visits["devices"] | undefined;
  @state() private pane: Pane = "bound";
  @state() private filter = "";

  override async focus(): Promise<void> {
    await this.updateComplete;
    const targets = {
      bound: ".listing:not([hidden]) input, .welcome button",
      bind: "hmi-binding-pane",
      credentials: "hmi-credentials-pane",
      discover: "hmi-discovery-form",
    };
    const target = this.renderRoot.querySelector<HTMLElement & Partial<LitElement>>(targets[this.pane]);
    await target?.updateComplete;
    target?.focus();
  }

  protected watched(): Watchable[] {
    const { page, records } = this.context;
    return [
      records.changed,
      { listen: () => page.scene.changed.listen(({ changes }) => this.#followDiscovery(changes)) },
    ];
  }

  /** Whoever watches a discovery wants to see what it finds. */
  #followDiscovery(changes: readonly Change[]): void {
    const grows = changes.some(({ op, kind }) => op === "add" && (kind === "element" || kind === "link"));
    if (grows && this.pane === "discover" && this.checkVisibility()) this.context.page.viewpoint.fit();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { visit } = this;
    if (!changed.has("visit") || !visit) return;
    const { page } = this.context;
    this.pane = "element" in visit ? "bind" : "discover";
    // A selection that holds the element is kept, so that all of it can be bound at once.
    if ("element" in visit && !page.selection.has(visit.element)) page.visit(visit.element);
  }

  #turnTo(pane: Pane): void {
    this.pane = pane;
    void this.focus();
  }

  #renderTab(pane: Pane): TemplateResult {
    const isCurrent = pane === this.pane;
    const show = (): void => {
      this.pane = pane;
    };
    return html`<span class="tab ${isCurrent ? "current" : ""}">
      <button aria-current=${isCurrent} tabindex=${isCurrent ? 0 : -1} @click=${show}>${paneLabels[pane]}</button>
    </span>`;
  }

  #renderWelcome(): TemplateResult {
    return html`<div class="welcome">
      <h2>No element is bound to a device yet</h2>
      <p class="muted">Discovery finds what answers in a range of addresses, draws it and binds it. For names, links and loads, set SNMP credentials first.</p>
      <div class="line">
        <button class="primary" @click=${() => this.#turnTo("discover")}>Discover a network</button>
        <button class="outlined" @click=${() => this.#turnTo("credentials")}>Set credentials…</button>
        <button class="outlined" @click=${() => this.#turnTo("bind")}>Bind an element</button>
      </div>
      <p class="hint">${labHint}</p>
    </div>`;
  }

  #renderBound(count: number): TemplateResult {
    return count > 0
      ? html`<hmi-bound-list class="pane" .context=${this.context} .filter=${this.filter}></hmi-bound-list>`
      : html`<div class="pane scrolls line">${this.#renderWelcome()}</div>`;
  }

  protected override render(): TemplateResult {
    const { context, pane } = this;
    const count = context.records.model.count("binding");
    const filter = (text: string): void => {
      this.filter = text;
    };
    return html`
      <div class="pane-header">
        <div class="tab-row" role="toolbar" aria-label="Devices" @keydown=${walkTabs}>
          ${(Object.keys(paneLabels) as Pane[]).map((each) => this.#renderTab(each))}
        </div>
        <span class="line listing" ?hidden=${pane !== "bound" || count === 0}>
          <span class="muted clipped">${counted(count, "element")}</span>${filterField("Filter the bound elements", filter)}
        </span>
      </div>
      ${pane === "bound" ? this.#renderBound(count) : nothing}
      <hmi-binding-pane class="pane" ?hidden=${pane !== "bind"} .context=${context} @show-credentials=${() => this.#turnTo("credentials")}></hmi-binding-pane>
      <hmi-credentials-pane class="pane" ?hidden=${pane !== "credentials"} .context=${context}></hmi-credentials-pane>
      <div class="pane discover scrolls" ?hidden=${pane !== "discover"}>
        <hmi-discovery-form .context=${context}></hmi-discovery-form>
        <div class="line">
          <button class="outlined" @click=${() => this.#turnTo("credentials")}>Set credentials…</button>
          <p class="hint">${labHint}</p>
        </div>
      </div>
    `;
  }
}

export function renderTool(context: ToolContext, visit: Visits["devices"] | undefined): TemplateResult {
  return html`<hmi-devices-tool .context=${context} .visit=${visit}></hmi-devices-tool>`;
}
