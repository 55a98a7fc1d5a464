import { css } from "lit";

export const formStyles = css`
  :host,
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .name {
    flex: 0 1 260px;
    margin-right: auto;
  }
  ul,
  p {
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: start;
    padding: 5px 8px 5px 12px;
    border-bottom: 1px solid var(--border);
  }
  .kind {
    display: flex;
    flex: 0 0 96px;
    line-height: calc(var(--control-height) - 4px);
  }
  .kind .muted {
    width: 22px;
    font-variant-numeric: tabular-nums;
  }
  .fields,
  .duration,
  .adders {
    display: flex;
    align-items: center;
    gap: 4px 6px;
  }
  .fields {
    flex: 1;
    flex-wrap: wrap;
    align-items: start;
    min-width: 0;
    margin-right: 6px;
  }
  .fields p {
    flex: 1 0 100%;
    font-size: var(--text-size-small);
  }
  .element {
    flex: 0 1 200px;
  }
  .amount {
    width: 56px;
  }
  .label {
    width: 180px;
    margin-left: auto;
  }
  textarea {
    flex: 1 1 180px;
    box-sizing: border-box;
    min-width: 0;
    min-height: calc(var(--control-height) - 4px);
    max-height: 160px;
    padding: 3px 6px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font: var(--text-size-small) / 1.5 var(--font-code);
    resize: none;
    field-sizing: content;
  }
  textarea:focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  [aria-invalid="true"] {
    border-color: var(--danger);
  }
  .fault {
    color: var(--danger);
  }
  .caution {
    color: var(--warning);
  }
  .down {
    rotate: 180deg;
  }
  [aria-disabled="true"] {
    opacity: 0.35;
    cursor: default;
  }
  .adders {
    flex-wrap: wrap;
    padding: 8px 12px;
  }
  .script {
    margin: 0 12px 12px;
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`;
