import { css, html, type TemplateResult } from "lit";
import type { StepStatus } from "../../shared/actions/runs.ts";

const ring = "M8 5a3 3 0 1 0 .01 0";

const outlines: Readonly<Record<StepStatus, string>> = {
  waiting: ring,
  running: "M5 4v8l7-4z",
  done: "M3.5 8.5l3 3 6-7",
  failed: "M4 4l8 8M12 4l-8 8",
  cancelled: "M4.5 4.5h7v7h-7z",
  interrupted: "M8 3v6M8 12.5v.01",
  skipped: "M5 8h6",
};

export const runMarkStyles = css`
  .glyph.running {
    fill: currentColor;
  }
  .glyph:is(.failed, .interrupted) {
    color: var(--danger);
    stroke-width: 2;
  }
`;

/** Each status of a run or a step has a shape of its own. */
export function runMark(status: StepStatus): TemplateResult {
  return html`<svg class="glyph ${status}" viewBox="0 0 16 16" role="img" aria-label=${status}><path d=${outlines[status]} /></svg>`;
}
