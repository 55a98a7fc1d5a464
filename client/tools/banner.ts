import { css, html, nothing, type TemplateResult } from "lit";
import { glyph } from "./glyphs.ts";

export type Tone = "plain" | "done" | "warning" | "failed";

export const bannerStyles = css`
  .banner {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    padding: 6px 12px;
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .banner > span {
    flex: 1 1 200px;
    overflow-wrap: anywhere;
  }
  .banner.warning {
    background: var(--warning-soft);
  }
  .banner.failed {
    background: var(--danger-soft);
  }
`;

/** A strip that says how something went, or asks what to do. */
export function renderBanner(tone: Tone, text: unknown, buttons: unknown = nothing): TemplateResult {
  const sign = tone === "done" || tone === "failed" ? glyph(tone) : nothing;
  return html`<div class="banner ${tone}">${sign}<span>${text}</span>${buttons}</div>`;
}
