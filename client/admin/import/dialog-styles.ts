import { css } from "lit";

export const dialogStyles = css`
  dialog[open] {
    display: flex;
    flex-direction: column;
    gap: 12px;
    width: 560px;
    padding: 16px 20px;
    color: var(--text);
  }
  dialog::backdrop {
    background: rgb(10 14 22 / 40%);
  }
  h2 {
    flex: none;
    font-size: 15px;
  }
  .body {
    display: grid;
    gap: 12px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .body .error {
    font-size: inherit;
  }
  [role="radiogroup"] {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }
  label {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    gap: 2px 8px;
    padding: 8px 10px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  label input {
    grid-row: span 2;
    width: auto;
    height: auto;
    margin: 2px 0 auto;
    accent-color: var(--accent);
  }
  li {
    display: flex;
    gap: 8px;
    padding: 2px 0;
  }
  li .glyph {
    margin-top: 1px;
    color: var(--warning);
  }
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
  .buttons {
    justify-content: end;
  }
  .buttons p {
    flex: 1;
  }
`;
