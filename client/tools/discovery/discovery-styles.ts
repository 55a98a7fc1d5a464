import { css } from "lit";

export const discoveryStyles = css`
  :host {
    display: block;
  }
  form {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: 8px 16px;
    max-width: 680px;
    padding: 10px 12px;
  }
  .field {
    display: grid;
    gap: 3px;
  }
  .note {
    font-size: var(--text-size-small);
    font-variant-numeric: tabular-nums;
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 14px;
    min-height: var(--control-height);
  }
  .choices label {
    max-width: 100%;
  }
  [type="checkbox"] {
    flex: none;
    width: 14px;
    height: 14px;
    margin: 0;
    accent-color: var(--accent);
  }
  input:disabled {
    opacity: 0.42;
  }
  .foot {
    grid-column: 1 / -1;
  }
`;
