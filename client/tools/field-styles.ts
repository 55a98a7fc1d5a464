import { css } from "lit";

/** Fields as tall as the tools' buttons. */
export const fieldStyles = css`
  input,
  select {
    box-sizing: border-box;
    min-width: 0;
    height: calc(var(--control-height) - 4px);
    padding: 0 6px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font: inherit;
    text-overflow: ellipsis;
  }
  input::placeholder {
    color: var(--text-muted);
  }
  :is(input, select):focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
`;
