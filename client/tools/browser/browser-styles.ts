import { css } from "lit";
import { fieldStyles } from "../field-styles.ts";

/** What the parts of the browser have in common, beyond what all tools have. */
export const browserStyles = css`
  ${fieldStyles}
  button {
    padding: 0 8px;
  }
  button:disabled {
    opacity: 0.4;
    pointer-events: none;
  }
  button[aria-pressed="true"] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    padding: 3px 6px;
    border-bottom: 1px solid var(--border);
  }
  .clipped {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .deprecated {
    text-decoration: line-through;
  }
  .tag {
    flex: none;
    padding: 0 5px;
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    font-size: 11px;
    font-weight: normal;
    line-height: 15px;
  }
  .tag.override {
    border-color: var(--warning);
    color: var(--warning);
  }
  .tag.class-side {
    border-color: var(--text);
    background: var(--text);
    color: var(--surface);
  }
  .unsaved::before {
    content: "●";
    color: var(--accent);
    font-size: 10px;
  }
  .stale .glyph {
    border-radius: 50%;
    outline: 1px dashed;
    color: var(--text-muted);
  }
`;
