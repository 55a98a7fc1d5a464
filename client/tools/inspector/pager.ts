import { css, html, type TemplateResult } from "lit";
import { itemsPerPage } from "../../../shared/protocol/inspection.ts";

export const pagerStyles = css`
  .pager {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding: 3px 6px 3px 12px;
    border-top: 1px solid var(--border);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .pager span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .pager input {
    width: 88px;
    margin-right: 4px;
  }
  .pager [aria-disabled="true"] {
    opacity: 0.4;
    pointer-events: none;
  }
`;

const figure = (count: number): string => count.toLocaleString("en");

/** @param skipTo gets how many items come before the page that is wanted */
export function renderPager(
  skipped: number,
  size: number,
  skipTo: (skipped: number) => void,
): TemplateResult {
  const pageOf = (item: number): number =>
    Math.floor((Math.min(Math.max(item, 1), size) - 1) / itemsPerPage) * itemsPerPage;
  // A disabled button would drop the focus on reaching the last page.
  const turn = (label: string, sign: string, item: number): TemplateResult =>
    html`<button aria-label=${label} title=${label} aria-disabled=${pageOf(item) === skipped} @click=${() => skipTo(pageOf(item))}>${sign}</button>`;
  const jump = ({ target }: Event): void => {
    const item = (target as HTMLInputElement).valueAsNumber;
    if (Number.isFinite(item)) skipTo(pageOf(item));
  };
  return html`<nav class="pager" aria-label="Pages">
    <span class="muted" role="status">${figure(skipped + 1)}–${figure(Math.min(size, skipped + itemsPerPage))} of ${figure(size)}</span>
    <input type="number" min="1" max=${size} placeholder="Go to…" aria-label="Go to item" @change=${jump} />
    ${turn("First page", "«", 1)}${turn("Previous page", "‹", skipped)}
    ${turn("Next page", "›", skipped + itemsPerPage + 1)}${turn("Last page", "»", size)}
  </nav>`;
}
