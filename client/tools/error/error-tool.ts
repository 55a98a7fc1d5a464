import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { ToolContext, Visits } from "../tool.ts";
import "./error-view.ts";

export function renderTool(context: ToolContext, visit: Visits["error"] | undefined): TemplateResult {
  return html`${visit && keyed(visit, html`<hmi-error-view .context=${context} .visit=${visit}></hmi-error-view>`)}`;
}
