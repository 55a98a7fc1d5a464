import { css } from "lit";

export const runCardStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: 6px;
    overflow: auto;
    scrollbar-width: thin;
  }
  .card {
    padding: 4px 4px 8px 12px;
    box-shadow: none;
  }
  .failure {
    border-color: var(--danger);
  }
  header {
    margin-bottom: 2px;
    min-height: var(--control-height);
  }
  .clipped {
    flex: 1;
  }
  li,
  p {
    padding: 1px 8px 1px 0;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
    text-wrap-style: pretty;
  }
  progress {
    width: 100%;
    accent-color: var(--map-mark);
  }
`;
