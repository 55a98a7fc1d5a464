import { css, html, nothing, type TemplateResult } from "lit";
import type { ScriptResult } from "../../../shared/protocol/messages.ts";
import type { ErrorReport } from "../../../shared/refusal.ts";
import { glyph } from "../glyphs.ts";

/** What the strip below the editor says. */
export type Outcome = { readonly kind: "hint"; readonly text: string } | Answered;

export interface Answered {
  readonly kind: "answered";
  readonly result: ScriptResult;
  /** Where in the editor the error is, for as long as the text stays the same. */
  readonly place?: ErrorPlace | undefined;
  /** Opens the error view. */
  readonly debug?: (() => void) | undefined;
}

export interface ErrorPlace {
  readonly line: number;
  readonly column: number;
  readonly show: () => void;
}

export const outcomeStyles = css`
  .outcome {
    flex: none;
    box-sizing: border-box;
    max-height: 42%;
    padding: 5px 12px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
    line-height: 20px;
    overflow-wrap: anywhere;
  }
  .outcome p,
  .outcome ol {
    margin: 0;
  }
  .verdict {
    display: flex;
    gap: 8px;
  }
  .verdict .glyph {
    margin-top: 3px;
  }
  .verdict span {
    flex: 1;
  }
  .verdict strong {
    margin-right: 4px;
    color: var(--danger);
  }
  .verdict button {
    height: 20px;
    padding: 0 6px;
    color: var(--accent);
    font-variant-numeric: tabular-nums;
  }
  samp,
  .stack {
    font: var(--text-size-small) / 20px var(--font-code);
    white-space: pre-wrap;
  }
  .outcome .stack {
    padding-left: 22px;
    list-style: none;
  }
  .transcript {
    display: flex;
    gap: 10px;
    padding-left: 22px;
  }
  .transcript span {
    flex: none;
  }
`;

function renderError(error: ErrorReport, { place, debug }: Answered): TemplateResult {
  return html`
    <p class="verdict">
      ${glyph("failed")}
      <span><strong>${error.class}</strong> ${error.message}</span>
      ${place ? html`<button @click=${place.show}>Line ${place.line}, column ${place.column}</button>` : nothing}
      ${debug ? html`<button title="Open the error view" @click=${debug}>Debug</button>` : nothing}
    </p>
    ${
      error.stack?.length
        ? html`<ol class="stack muted" aria-label="Stack">${error.stack.map((frame) => html`<li>${frame}</li>`)}</ol>`
        : nothing
    }
  `;
}

function renderSuccess(value: string): TemplateResult {
  return html`<p class="verdict">${glyph("done")}<samp>${value}</samp></p>`;
}

function renderTranscript(text: string): TemplateResult {
  return html`<p class="transcript"><span class="muted">Transcript</span> <samp>${text.trimEnd()}</samp></p>`;
}

export function renderOutcome(outcome: Outcome): TemplateResult {
  if (outcome.kind === "hint") return html`<p class="muted">${outcome.text}</p>`;
  const { result } = outcome;
  return html`
    ${result.ok ? renderSuccess(result.value) : renderError(result.error, outcome)}
    ${result.transcript ? renderTranscript(result.transcript) : nothing}
  `;
}
