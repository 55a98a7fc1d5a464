import { css, html, nothing, type TemplateResult } from "lit";
import { glyph } from "../glyphs.ts";

export interface ShownRow {
  readonly label: string;
  readonly text: string;
  readonly className?: string;
  readonly isPrinted?: boolean;
  readonly open: () => void;
}

export const rowStyles = css`
  .rows {
    display: grid;
    grid-template-columns: fit-content(35%) minmax(0, 1fr) auto;
    grid-auto-rows: max-content;
    align-content: start;
  }
  .rows > :not(.row) {
    grid-column: 1 / -1;
  }
  .row {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    gap: 16px;
    height: calc(var(--control-height) - 6px);
    padding: 0 12px;
    border: 0;
    border-radius: 0;
    font: var(--text-size-small) var(--font-code);
    text-align: left;
  }
  .row > * {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .row .kind {
    font-family: var(--font-ui);
    text-align: right;
  }
  .row .glyph {
    margin-right: 4px;
    vertical-align: -3px;
  }
`;

export function renderRow(row: ShownRow, isSkippedByTab = false): TemplateResult {
  const { label, text, className = "", isPrinted = true, open } = row;
  return html`<button class="row" title=${text} tabindex=${isSkippedByTab ? -1 : 0} @click=${open} @keydown=${stepByArrow}>
    <span class="muted">${label}</span>
    <span>${isPrinted ? nothing : glyph("failed")}${text}</span>
    <span class="kind muted">${className}</span>
  </button>`;
}

/** Moves the focus among the buttons of a list, and answers the one that got it. */
export function stepByArrow(event: KeyboardEvent): HTMLElement | undefined {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return undefined;
  event.preventDefault();
  const row = event.currentTarget as HTMLButtonElement;
  const rows = [...(row.parentElement?.querySelectorAll("button") ?? [])];
  const next = rows[rows.indexOf(row) + step];
  next?.focus();
  return next;
}
