import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import type { ToolContext } from "../tool.ts";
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
  @query("hmi-workspace") private workspace!: Workspace;

  override focus(): void {
    this.workspace.focus();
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

export function renderTool(context: ToolContext): TemplateResult {
  return html`<hmi-workspace-tool .context=${context}></hmi-workspace-tool>`;
}
