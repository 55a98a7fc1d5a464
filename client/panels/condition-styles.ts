import { css } from "lit";

/** The words for the conditions that only a bound element has. */
export const conditionStyles = css`
  .stale {
    color: var(--stale);
    font-weight: 600;
  }
  .switching {
    color: var(--accent);
    font-weight: 600;
  }
`;
