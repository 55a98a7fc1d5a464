import { css } from "lit";

/** A button that stands in running text. */
export const linkStyles = css`
  button.link,
  button.link:enabled:hover {
    display: inline;
    height: auto;
    padding: 0;
    border: none;
    border-radius: 2px;
    background: none;
    color: var(--accent);
    font: inherit;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
    outline-offset: 1px;
  }
  button.link:enabled:hover {
    text-decoration: underline;
  }
`;
