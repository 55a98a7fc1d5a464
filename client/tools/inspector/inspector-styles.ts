import { css } from "lit";

export const inspectorStyles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(min(360px, 50%), 2fr);
  }
  .object {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--border);
  }
  .pane-header {
    gap: 2px;
    padding: 0 6px;
  }
  .trail {
    display: flex;
    flex: 1;
    align-items: center;
    overflow: auto hidden;
    scrollbar-width: none;
  }
  .trail button {
    display: block;
    max-width: 220px;
    padding: 0 6px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .trail [aria-current="true"] {
    font-weight: 600;
  }
  .welcome {
    grid-column: 1 / -1;
    place-self: center;
    max-width: 520px;
    padding: 0 16px;
    line-height: 1.6;
    text-align: center;
  }
`;
