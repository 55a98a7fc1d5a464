import { html, type TemplateResult } from "lit";

export function renderTool(): TemplateResult {
  return html``;
}
