import { css, html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { ToolContext, Visits } from "../tool.ts";
import "./sent-script-list.ts";
import "./workspace.ts";
import type { Workspace } from "./workspace.ts";

/** A workspace, with the scripts that clicks sent beside it. */
@customElement("hmi-workspace-tool")
export class WorkspaceTool extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(270px, 36%, 560px);
    }
    hmi-sent-scripts {
      border-left: 1px solid var(--border);
    }
    @media (width < 640px) {
      :host {
        grid-template: minmax(0, 2fr) minmax(0, 1fr) / minmax(0, 1fr);
      }
      hmi-sent-scripts {
        border-top: 1px solid var(--border);
        border-left: none;
      }
    }
  `;

  @property({ attribute: false }) context!: ToolContext;
  @property({ attribute: false }) visit: Visits["workspace"] | undefined;
  @query("hmi-workspace") private workspace!: Workspace;

  override focus(): void {
    void this.updateComplete.then(() => this.workspace.focus());
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has("visit") && this.visit) void this.workspace.add(this.visit.script);
  }

  protected override render(): TemplateResult {
    const { sentScripts, send } = this.context;
    return html`
      <hmi-workspace .context=${this.context}></hmi-workspace>
      <hmi-sent-scripts
        .entries=${sentScripts}
        @edit-script=${({ detail }: CustomEvent<string>) => this.workspace.add(detail)}
        @run-script=${({ detail }: CustomEvent<string>) => send(detail)}
      ></hmi-sent-scripts>
    `;
  }
}

export function renderTool(context: ToolContext, visit: Visits["workspace"] | undefined): TemplateResult {
  return html`<hmi-workspace-tool .context=${context} .visit=${visit}></hmi-workspace-tool>`;
}
