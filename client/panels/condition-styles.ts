import { css } from "lit";

/** Stale has a colour of its own: it is neither a fault of the device nor a sign that all is well. */
export const conditionStyles = css`
  :host {
    --stale: light-dark(#7c3fc4, #c4a0ff);
  }
  .stale {
    color: var(--stale);
    font-weight: 600;
  }
  .switching {
    color: var(--accent);
    font-weight: 600;
  }
`;
