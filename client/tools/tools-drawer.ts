import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import type { ScriptResult } from "../../shared/protocol/messages.ts";
import { excerpt, excerptStyles } from "./code/excerpt.ts";
import "./drawer-handle.ts";
import type { PageContext } from "../state/page-context.ts";
import { DrawerHeight } from "./drawer-height.ts";
import { glyph } from "./glyphs.ts";
import { SentScripts } from "./sent-scripts.ts";
import { Deprecations } from "./state/deprecations.ts";
import { LiveCode } from "./state/live-code.ts";
import { ToolRecords } from "./state/tool-records.ts";
import type { ToolContext, ToolName, Visits } from "./tool.ts";
import "./tool-frame.ts";
import { toolStyles } from "./tool-styles.ts";
import { tools } from "./tools.ts";

const drawerStyles = css`
  :host {
    position: relative;
    display: block;
    flex: none;
    min-width: 0;
    border-top: 1px solid var(--border);
    background: var(--surface);
    color: var(--text);
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 4px 8px;
  }
  .toggle {
    font-weight: 600;
  }
  .toggle[aria-expanded="true"] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .toggle[aria-expanded="true"] .glyph {
    rotate: 180deg;
  }
  .chevron {
    transition: rotate var(--motion);
  }
  .invitation {
    flex: 0 1 auto;
    gap: 8px;
    min-width: 0;
    color: var(--text-muted);
  }
  .invitation :last-child {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .panel {
    border-top: 1px solid var(--border);
  }
`;

/** The bar below the map and the tool that is open under it. A tool that was opened keeps its state. */
@customElement("hmi-tools")
export class ToolsDrawer extends LitElement {
  static override styles = [toolStyles, excerptStyles, drawerStyles];

  @property({ attribute: false }) page!: PageContext;
  @state() private openTool: ToolName | undefined;
  @query("hmi-tool-frame:not([hidden])") private openFrame!: HTMLElement | null;

  /** The tools that were opened, each with what it was last asked to show. */
  readonly #visits = new Map<ToolName, Visits[ToolName] | undefined>();
  #shared!: Omit<ToolContext, "sentScripts">;
  readonly #height = new DrawerHeight(this);
  readonly #sent = new SentScripts(() => this.requestUpdate());

  /** Lists a script that a click sent. */
  record(script: string, result: Promise<ScriptResult>): void {
    void this.#sent.record(script, result);
  }

  async open<Name extends ToolName>(tool: Name, visit?: Visits[Name]): Promise<void> {
    this.#visits.set(tool, visit ?? this.#visits.get(tool));
    this.openTool = tool;
    this.requestUpdate();
    await this.updateComplete;
    this.openFrame?.focus();
  }

  #toggle(tool: ToolName): void {
    if (this.openTool === tool) this.openTool = undefined;
    else void this.open(tool);
  }

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    const { page } = this;
    const records = new ToolRecords(page.connection);
    const code = new LiveCode(records);
    this.#shared = {
      page,
      records,
      code,
      deprecations: new Deprecations(code, page),
      evaluate: (script, options) => page.evaluate(script, options),
      send: (script) => {
        const result = page.evaluate(script);
        this.record(script, result);
        return result;
      },
      open: (tool, visit) => void this.open(tool, visit),
    };
  }

  protected override render(): TemplateResult {
    const context: ToolContext = { ...this.#shared, sentScripts: this.#sent.entries };
    const offered = (Object.keys(tools) as ToolName[]).filter(
      (name) => !tools[name].isOnDemand || this.#visits.has(name),
    );
    return html`
      <section aria-label="Tools">
        ${this.openTool ? this.#renderHandle() : nothing}
        <div class="bar">
          ${offered.map((tool) => this.#renderToggle(tool))} ${this.openTool ? nothing : this.#renderInvitation()}
        </div>
        <div class="panel" style=${styleMap({ height: `${this.#height.pixels}px` })} ?hidden=${!this.openTool}>
          ${Array.from(this.#visits, ([tool, visit]) => {
            const isHidden = tool !== this.openTool;
            return html`<hmi-tool-frame .tool=${tools[tool]} .visit=${visit} .context=${context} ?hidden=${isHidden}></hmi-tool-frame>`;
          })}
        </div>
      </section>
    `;
  }

  #renderHandle(): TemplateResult {
    return html`<hmi-drawer-handle
      .height=${this.#height.pixels}
      .least=${this.#height.least}
      .most=${this.#height.most}
      @resize=${({ detail }: CustomEvent<number>) => this.#height.choose(detail)}
    ></hmi-drawer-handle>`;
  }

  #renderToggle(tool: ToolName): TemplateResult {
    return html`<button class="toggle" aria-expanded=${tool === this.openTool} @click=${() => this.#toggle(tool)}>
      ${glyph("chevron")}${tools[tool].label}
    </button>`;
  }

  /** A larger target for the pointer; the keyboard and screen readers have the toggle beside it. */
  #renderInvitation(): TemplateResult {
    const [latest] = this.#sent.entries;
    const hasFailed = latest?.result?.ok === false;
    return html`<button
      class="invitation"
      tabindex="-1"
      aria-hidden="true"
      @click=${() => this.#toggle("workspace")}
    >
      ${hasFailed ? glyph("failed") : nothing}
      ${
        latest
          ? html`<span>You sent</span>${excerpt(latest.script, 240)}`
          : html`<span>Whatever you can click, a line of Smalltalk can do.</span>`
      }
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "hmi-tools": ToolsDrawer;
  }
}
