import { css } from "lit";

export const rowHeight = 32;

export const tableStyles = css`
  :host {
    display: block;
    border-top: 1px solid var(--border);
    background: var(--surface);
    container-type: inline-size;
  }
  [role="grid"] {
    height: 100%;
    overflow: hidden auto;
    overflow-anchor: none;
    outline: none;
    scrollbar-width: thin;
    contain: strict;
  }
  [role="row"] {
    display: flex;
    align-items: center;
    gap: 20px;
    height: ${rowHeight}px;
    padding: 0 16px;
    border-bottom: 1px solid var(--border);
    font-variant-numeric: tabular-nums;
  }
  .head {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--surface-sunken);
  }
  .head button {
    gap: 2px;
    height: 26px;
    margin: 0 -7px;
    padding: 0 6px;
    color: var(--text-muted);
    font-size: var(--text-size-small);
  }
  .head .number button {
    flex-direction: row-reverse;
  }
  .head [aria-sort] button {
    color: var(--text);
  }
  [aria-sort="descending"] .glyph {
    rotate: 180deg;
  }
  .body [role="row"] {
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
  }
  .body [role="row"]:hover {
    background: var(--surface-sunken);
  }
  .body [role="row"][aria-selected="true"] {
    background: var(--accent-soft);
  }
  [role="grid"]:focus-visible #cursor {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .offline .body {
    filter: grayscale(1);
  }
  img {
    margin-right: 8px;
    vertical-align: -4px;
  }
  .name {
    flex: 2 1 0;
    font-weight: 500;
  }
  .read {
    flex: 2 1 0;
  }
  .type,
  .usage {
    flex: 1 1 0;
  }
  .state {
    flex: 0 0 116px;
  }
  .number {
    flex: 0 0 56px;
    text-align: right;
  }
  @container (max-width: 720px) {
    [role="row"] {
      gap: 12px;
    }
    .place {
      display: none;
    }
  }
`;
