import { css } from "lit";

export const listStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .bar {
    flex-wrap: nowrap;
    padding: 2px;
  }
  input {
    flex: 1;
    width: 0;
    border-color: transparent;
    background: none;
  }
  input::placeholder {
    font-weight: 600;
  }
  [role="listbox"] {
    position: relative;
    flex: 1;
    padding: 2px;
    overflow-x: hidden;
  }
  .group,
  .note {
    margin: 0;
    padding: 6px 7px 2px;
    color: var(--text-muted);
    font-size: var(--text-size-small);
  }
  .group {
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
  [role="listbox"]:not(:has(*)) {
    display: none;
  }
  [role="option"] {
    display: flex;
    align-items: center;
    gap: 5px;
    height: calc(var(--control-height) - 8px);
    padding: 0 4px 0 calc(7px + var(--depth) * 10px);
    border-radius: 4px;
    cursor: default;
  }
  [role="option"]:hover {
    background: var(--surface-hover);
  }
  [role="option"][aria-selected="true"] {
    background: var(--accent-soft);
    font-weight: 600;
  }
  .detail {
    flex: 1 1 0;
    min-width: min(2ch, 30%);
    color: var(--text-muted);
    font-size: var(--text-size-small);
    font-variant-numeric: tabular-nums;
    font-weight: normal;
    text-align: right;
  }
  .detail::before {
    content: attr(data-text);
  }
  .detail:not([data-text]) {
    min-width: 0;
  }
  :host(.class-side) .label {
    font-style: italic;
  }
  .test {
    display: grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 100%;
    border-radius: 4px;
    color: var(--text-muted);
    cursor: pointer;
  }
  .test:hover {
    background: var(--border);
  }
`;
