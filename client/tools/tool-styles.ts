import { css } from "lit";

/** What the drawer and its tools have in common. */
export const toolStyles = css`
  [hidden] {
    display: none !important;
  }

  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 6px;
    box-sizing: border-box;
    height: calc(var(--control-height) - 4px);
    padding: 0 10px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    color: var(--text);
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
    transition: background var(--motion);
  }
  button:hover {
    background: var(--surface-hover);
  }
  button.icon {
    justify-content: center;
    width: calc(var(--control-height) - 4px);
    padding: 0;
    color: var(--text-muted);
  }
  button.outlined {
    border-color: var(--border-strong);
  }
  :is(button, .scrolls):focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .scrolls {
    overflow: auto;
    scrollbar-width: thin;
  }
  .muted {
    color: var(--text-muted);
  }
  .pane-header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    height: calc(var(--control-height) + 8px);
    padding: 0 12px;
    border-bottom: 1px solid var(--border);
  }
  .glyph {
    flex: none;
    width: 14px;
    height: 14px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .glyph.done {
    color: var(--good);
  }
  .glyph.failed {
    color: var(--danger);
  }
`;
