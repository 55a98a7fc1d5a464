import { css } from "lit";

const unseen = css`
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
`;

/** Buttons, fields and cards, alike in every component. */
export const controlStyles = css`
  *,
  :host {
    box-sizing: border-box;
  }
  [hidden],
  :host([hidden]) {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  h1,
  h2,
  h3,
  p,
  ul,
  dl,
  dd {
    margin: 0;
    padding: 0;
    font-size: inherit;
    list-style: none;
  }

  button {
    position: relative;
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 10px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
    transition: background var(--motion);
  }
  button:enabled:hover {
    background: var(--surface-hover);
  }
  button:disabled {
    opacity: 0.42;
    cursor: default;
  }
  button.outlined {
    border-color: var(--border-strong);
    background: var(--surface);
  }
  button.primary {
    background: var(--accent);
    color: var(--on-accent);
    outline-offset: 1px;
    transition: none;
  }
  button.primary:enabled:hover {
    background: color-mix(in srgb, var(--accent) 86%, var(--text));
  }
  button[aria-pressed="true"]:enabled {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .glyph-only {
    width: var(--control-height);
    padding: 0;
  }
  .unseen,
  .glyph-only .words {
    ${unseen}
  }
  @media (max-width: 1023px) {
    .roomy {
      width: var(--control-height);
      padding: 0;
    }
    .roomy .words {
      ${unseen}
    }
  }
  .glyph {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .track {
    width: 26px;
    height: 16px;
    padding: 2px;
    border-radius: 8px;
    background: var(--map-link-load);
    transition: background var(--motion);
  }
  .track::before {
    content: "";
    display: block;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--surface);
    transition: translate var(--motion);
  }
  [aria-checked="true"] .track {
    background: var(--accent);
  }
  [aria-checked="true"] .track::before {
    translate: 10px;
  }

  input {
    width: 100%;
    min-width: 0;
    height: var(--control-height);
    padding: 0 8px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font: inherit;
    font-variant-numeric: tabular-nums;
    text-overflow: ellipsis;
  }
  input::placeholder {
    color: var(--text-muted);
    opacity: 0.85;
  }
  input[aria-invalid="true"] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  .card {
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .clipped {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .muted {
    color: var(--text-muted);
  }
  .error {
    color: var(--danger);
    font-size: var(--text-size-small);
    overflow-wrap: anywhere;
  }
  .high {
    color: var(--warning);
    font-weight: 600;
  }
  .off {
    color: var(--danger);
    font-weight: 600;
  }
`;
