import { css } from "lit";
import { conditionStyles } from "../../panels/condition-styles.ts";
import { excerptStyles } from "../code/excerpt.ts";
import { fieldStyles } from "../field-styles.ts";
import { toolStyles } from "../tool-styles.ts";

const ownStyles = css`
  :host {
    display: flex;
    min-width: 0;
    min-height: 0;
  }
  h2,
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
    font-size: inherit;
    font-weight: inherit;
    list-style: none;
  }
  h2,
  h3 {
    font-weight: 600;
  }
  button.primary {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 500;
  }
  button.primary:focus-visible {
    outline-offset: 1px;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .line > select {
    flex: none;
  }
  .line > .hint,
  hmi-source-form {
    flex: 1;
  }
  .clipped {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  label,
  .hint,
  .error {
    color: var(--text-muted);
    font-size: var(--text-size-small);
  }
  .error,
  .off {
    color: var(--danger);
  }
  .high {
    color: var(--warning);
  }
  .off,
  .high {
    font-weight: 600;
  }
  [aria-invalid="true"] {
    border-color: var(--danger);
    outline-color: var(--danger) !important;
  }

  .side {
    display: grid;
    flex: 0 0 clamp(220px, 27%, 340px);
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 8px;
    box-sizing: border-box;
    padding: 10px 12px;
    border-right: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  .side li {
    display: flex;
    align-items: center;
    margin: 0 -6px;
    border-radius: var(--radius);
  }
  .side li.current {
    background: var(--accent-soft);
  }
  .current .entry:hover {
    background: none;
  }
  .entry {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    height: auto;
    padding: 3px 6px;
    text-align: left;
  }

  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .body {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 8px;
    padding: 10px 12px;
  }
  .foot {
    padding: 6px 12px;
    border-top: 1px solid var(--border);
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    gap: 6px 10px;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 2px;
  }
  .fields .url {
    grid-column: span 2;
  }
  [type="checkbox"] {
    justify-self: start;
    margin: 0;
    accent-color: var(--accent);
  }
  .list {
    display: grid;
    gap: 4px;
  }
  .list-row {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 8px;
  }
  .list-row .field {
    flex: 1 1 84px;
    max-width: 260px;
  }
  .list-row .icon {
    margin-top: 19px;
  }
  .list-row ~ .list-row .hint {
    display: none;
  }

  .welcome {
    display: grid;
    justify-items: center;
    gap: 10px;
    max-width: 560px;
    margin: 16px auto auto;
    padding: 12px;
    text-align: center;
  }
`;

export const deviceStyles = [toolStyles, fieldStyles, excerptStyles, conditionStyles, ownStyles];
