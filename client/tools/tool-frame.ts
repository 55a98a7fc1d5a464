import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Tool, ToolContext, ToolModule, ToolName, Visits } from "./tool.ts";
import { toolStyles } from "./tool-styles.ts";

/** Fetches a tool and shows it, or says why it cannot. */
@customElement("hmi-tool-frame")
export class ToolFrame extends LitElement {
  static override styles = [
    toolStyles,
    css`
      :host {
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
        height: 100%;
      }
      .notice {
        place-self: center;
        padding: 0 16px;
        text-align: center;
      }
    `,
  ];

  @property({ attribute: false }) tool!: Tool;
  @property({ attribute: false }) context!: ToolContext;
  @property({ attribute: false }) visit: Visits[ToolName] | undefined;
  @state() private module: ToolModule | "loading" | "failed" = "loading";

  #awaitsFocus = false;

  override focus(): void {
    this.#awaitsFocus = this.module === "loading";
    this.renderRoot.querySelector<HTMLElement>("*")?.focus();
  }

  protected override firstUpdated(): void {
    void this.#load();
  }

  protected override updated(): void {
    if (!this.#awaitsFocus || this.module === "loading") return;
    // The tool draws its own parts only after this.
    const tool = this.renderRoot.querySelector<Partial<LitElement> & Element>("*");
    void Promise.resolve(tool?.updateComplete).then(() => this.focus());
  }

  async #load(): Promise<void> {
    this.module = "loading";
    try {
      const { records, code } = this.context;
      [this.module] = await Promise.all([this.tool.load(), records.load(), code.load()]);
    } catch (error) {
      console.error(error);
      this.module = "failed";
    }
  }

  #retry(): void {
    void this.#load();
    this.focus();
  }

  protected override render(): TemplateResult {
    const name = this.tool.label.toLowerCase();
    if (this.module === "loading")
      return html`<p class="notice muted" role="status">Loading the ${name}…</p>`;
    if (this.module !== "failed") return this.module.renderTool(this.context, this.visit);
    return html`
      <div class="notice">
        <p role="alert">
          <strong>The ${name} could not be loaded.</strong><br />
          <span class="muted">Check the connection. If it fails again, reload the page.</span>
        </p>
        <button class="outlined" @click=${this.#retry}>Try again</button>
      </div>
    `;
  }
}
