import { css, html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { statusOfStep } from "../../../shared/actions/runs.ts";
import { timeSpan } from "../../../shared/actions/time-span.ts";
import type { Outcome, RunRecord } from "../../../shared/model/action-records.ts";
import { runMark } from "../../panels/run-marks.ts";
import { timeOf } from "../time-of.ts";

export const runListStyles = css`
  .run {
    position: relative;
    border-bottom: 1px solid var(--border);
    font-variant-numeric: tabular-nums;
  }
  summary,
  .step {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 0 12px;
  }
  summary {
    height: calc(var(--control-height) + 4px);
    cursor: pointer;
  }
  summary:hover {
    background: var(--surface-hover);
  }
  summary:focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .step {
    padding: 2px 12px 2px 34px;
  }
  .run .glyph.done {
    color: var(--text-muted);
  }
  .took {
    flex: 0 0 72px;
    text-align: right;
  }
  .run > button {
    position: absolute;
    top: 4px;
    right: 12px;
  }
  .run p {
    margin: 0;
    padding: 0 12px 6px 34px;
    overflow-wrap: anywhere;
  }
  .run ul {
    padding-bottom: 6px;
  }
  .wrong {
    color: var(--danger);
  }
`;

function times(from: number | undefined, to: number | null | undefined): TemplateResult | typeof nothing {
  if (from === undefined) return nothing;
  const took = to ? timeSpan(Math.max(1, to - from)) : "";
  return html`<span class="muted">${timeOf(from)}</span><span class="took muted">${took}</span>`;
}

function renderStep(run: RunRecord, label: string, index: number): TemplateResult {
  const { reachedAt, endedAt, status } = run;
  // No one knows when a crash came.
  const end = reachedAt[index + 1] ?? (status === "interrupted" ? null : endedAt);
  return html`<li class="step">${runMark(statusOfStep(run, index))}<span class="clipped">${label}</span>${times(reachedAt[index], end)}</li>`;
}

function renderRecovery({ status, reason }: Outcome): TemplateResult {
  return html`<li class="step">${runMark(status)}<span>On failure${reason && html`: <span class="wrong">${reason}</span>`}</span></li>`;
}

function renderRun(run: RunRecord, cancel: (run: RunRecord) => void): TemplateResult {
  const { title, status, steps, reachedAt, endedAt, recovery } = run;
  const remark = run.progress?.detail ?? run.reason ?? run.summary;
  return html`<li class="run">
    <details>
      <summary>${runMark(status)}<span class="clipped">${title} <span class="muted">· ${status}</span></span>${times(reachedAt[0], status === "interrupted" ? null : endedAt)}</summary>
      <ul>${steps.map(({ label }, index) => renderStep(run, label, index))}${recovery && renderRecovery(recovery)}</ul>
    </details>
    ${remark ? html`<p class=${status === "failed" ? "wrong" : "muted"}>${remark}</p>` : nothing}
    ${status === "running" ? html`<button class="outlined" aria-label="Cancel ${title}" @click=${() => cancel(run)}>Cancel</button>` : nothing}
  </li>`;
}

/** The latest first. Each opens to show its steps. */
export function renderRuns(runs: readonly RunRecord[], cancel: (run: RunRecord) => void): TemplateResult {
  const latestFirst = runs.toSorted((one, other) => other.id - one.id);
  return html`<ul>${repeat(
    latestFirst,
    ({ id }) => id,
    (run) => renderRun(run, cancel),
  )}</ul>`;
}
