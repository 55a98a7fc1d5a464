import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query, queryAll, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { Remembered } from "../remembered.ts";
import type { ToolContext } from "../tool.ts";
import { toolStyles } from "../tool-styles.ts";
import { KeptDrafts } from "./kept-drafts.ts";
import type { Tab } from "./tab.ts";
import "./tab-pane.ts";
import type { TabPane } from "./tab-pane.ts";
import "./tab-strip.ts";
import { Tabs } from "./tabs.ts";

const workspaceStyles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  hmi-tab-pane {
    flex: 1;
  }
  .warning {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: 0;
    padding: 4px 12px;
    background: var(--warning-soft);
    color: var(--warning);
  }
  .empty {
    margin: auto;
  }
`;

/** Tabs of text to try things in, shared by all admins. */
@customElement("hmi-workspace")
export class Workspace extends LitElement {
  static override styles = [toolStyles, workspaceStyles];

  @property({ attribute: false }) context!: ToolContext;
  @state() private conflict: string | undefined;
  @query("hmi-tab-pane:not([hidden])") private currentPane!: TabPane | null;
  @queryAll("hmi-tab-pane") private panes!: NodeListOf<TabPane>;

  #tabs!: Tabs;
  readonly #kept = new KeptDrafts();
  #areDraftsKept = true;
  readonly #lastTab = new Remembered("workspace-tab");
  #chosenId = this.#lastTab.read();
  /** Only the tabs that were looked at have an editor. */
  readonly #visited = new Set<Tab>();

  get #current(): Tab | undefined {
    const { open } = this.#tabs;
    return open.find(({ id }) => id === this.#chosenId) ?? open[0];
  }

  override focus(): void {
    void this.updateComplete.then(() => this.currentPane?.focus());
  }

  /** Puts a script at the end of the current tab, and selects it. */
  async add(script: string): Promise<void> {
    await this.updateComplete;
    if (!this.#current) this.#choose(this.#tabs.add().id);
    await this.updateComplete;
    await this.currentPane?.add(script);
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) this.#start();
    const current = this.#current;
    const { open } = this.#tabs;
    for (const tab of this.#visited) if (!open.includes(tab)) this.#visited.delete(tab);
    if (current) this.#visited.add(current);
    this.#chosenId = current?.id;
  }

  #start(): void {
    const { records, evaluate } = this.context;
    this.#tabs = new Tabs(records, evaluate);
    this.#tabs.rescued.listen(({ from, to }) => {
      this.conflict = `Someone else changed the same part of “${from.name}”. Their text is there, and yours is in “${to.name}”.`;
      if (from.id === this.#chosenId) this.#choose(to.id, this.matches(":focus-within"));
    });
    this.#tabs.start(this.#kept.read(records.model.count("workspace") > 0));
    this.#tabs.changed.listen(() => this.#follow());
    this.#follow();
  }

  #follow(): void {
    this.#areDraftsKept = this.#kept.write(this.#tabs.drafts);
    for (const pane of this.panes) pane.followTab();
    this.requestUpdate();
  }

  #choose(id: string | undefined, takesFocus = true): void {
    this.#chosenId = id;
    this.#lastTab.write(id ?? "");
    this.requestUpdate();
    if (takesFocus) this.focus();
  }

  #dismissConflict(): void {
    this.conflict = undefined;
    this.focus();
  }

  protected override render(): TemplateResult {
    const { context, conflict } = this;
    const current = this.#current;
    const pane = (tab: Tab): TemplateResult =>
      html`<hmi-tab-pane buttons .context=${context} .tab=${tab} ?hidden=${tab !== current} @accept=${() => tab.save()}></hmi-tab-pane>`;
    return html`
      <hmi-tab-strip
        .context=${context}
        .tabs=${this.#tabs}
        .current=${current}
        @choose=${({ detail }: CustomEvent<string>) => this.#choose(detail)}
      ></hmi-tab-strip>
      ${conflict ? html`<p class="warning" role="alert">${conflict}<button @click=${this.#dismissConflict}>Dismiss</button></p>` : nothing}
      ${this.#renderUnsaved()} ${repeat(this.#visited, (tab) => tab, pane)}
      ${current ? nothing : html`<p class="empty muted">No tab is open. Add one with +, or reopen a closed one.</p>`}
    `;
  }

  #renderUnsaved(): TemplateResult | typeof nothing {
    const tab = this.#tabs.open.find(({ problem, draft }) => problem && draft);
    if (!tab) return nothing;
    const isLive = this.context.page.connection.state.value === "live";
    const reason = isLive ? tab.problem : "It will be when the server is back.";
    const safety = this.#areDraftsKept
      ? "This browser keeps the text."
      : "This browser cannot store the text. Copy it before you reload.";
    return html`<p class="warning" role="alert">“${tab.name}” is not saved. ${reason} ${safety}</p>`;
  }
}
