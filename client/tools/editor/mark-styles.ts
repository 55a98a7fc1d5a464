import { css } from "lit";

/** For the shadow root that holds an editor. */
export const markStyles = css`
  .monaco-editor .evaluated {
    background: color-mix(in srgb, var(--good) 9%, transparent);
  }
  .monaco-editor .printed-value {
    padding: 1px 0;
    border-radius: 4px;
    background: var(--accent);
    color: var(--on-accent) !important;
    font-style: normal;
    font-weight: normal;
  }
  .monaco-editor .failed-line {
    background: var(--danger-soft);
  }
  .monaco-editor .failed-code {
    text-decoration: underline wavy var(--danger) 1px;
    text-decoration-skip-ink: none;
    text-underline-offset: 3px;
  }
`;
