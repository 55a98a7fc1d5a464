import { css } from "lit";

export const errorStyles = css`
  :host {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(200px, 2fr) minmax(0, 3fr);
  }
  header {
    display: flex;
    grid-column: 1 / -1;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    padding: 5px 6px 5px 12px;
    border-bottom: 1px solid var(--border);
  }
  header p {
    flex: 1 1 240px;
    max-height: 4.5em;
    margin: 0;
    overflow-wrap: anywhere;
  }
  header strong {
    margin-right: 4px;
  }
  .failed + p strong {
    color: var(--danger);
  }
  samp {
    font: var(--text-size-small) var(--font-code);
  }
  .create {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .frames {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--border);
  }
  .stack {
    flex: 1;
    padding: 4px 0;
  }
  .stack button {
    display: block;
    width: 100%;
    height: calc(var(--control-height) - 6px);
    padding: 0 12px;
    overflow: hidden;
    border: 0;
    border-radius: 0;
    font: var(--text-size-small) var(--font-code);
    text-align: left;
    text-overflow: ellipsis;
  }
  .stack [aria-current="true"] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  hmi-frame-values {
    flex: none;
    max-height: 45%;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .absent {
    place-self: center;
    padding: 0 16px;
  }
`;
