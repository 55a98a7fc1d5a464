import { html, type TemplateResult } from "lit";
import type { ToolContext, Visits } from "../tool.ts";
import "./inspector.ts";

export function renderTool(context: ToolContext, visit: Visits["inspector"] | undefined): TemplateResult {
  return html`<hmi-inspector .context=${context} .visit=${visit}></hmi-inspector>`;
}
