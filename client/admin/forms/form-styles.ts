import { css } from "lit";
import { controlStyles } from "../../controls/control-styles.ts";
import { descriptionStyles } from "../../panels/descriptions.ts";

export const formStyles = [
  controlStyles,
  descriptionStyles,
  css`
    :host {
      display: block;
    }
    .field {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 3px;
    }
    input.edited:not([aria-invalid="true"]) {
      border-color: var(--accent);
    }
    .spread {
      justify-content: space-between;
    }
    .columns {
      display: grid;
      grid-auto-columns: minmax(0, 1fr);
      grid-auto-flow: column;
      gap: 6px;
    }
    .actions {
      display: flex;
      flex-wrap: wrap;
      gap: 6px;
    }
    .actions button {
      flex: 1 1 auto;
      padding: 0 6px;
    }
    header [role="switch"] {
      margin-right: -6px;
      padding: 0 6px;
    }
    .hint {
      color: var(--text-muted);
      font-size: var(--text-size-small);
    }
  `,
];
