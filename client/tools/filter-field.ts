import { css, html, type TemplateResult } from "lit";

export const filterStyles = css`
  .filter {
    flex: 0 1 240px;
    min-width: 80px;
    height: calc(var(--control-height) - 4px);
    margin-right: auto;
  }
`;

/** `onInput` gets the text in lower case. */
export function filterField(label: string, onInput: (text: string) => void): TemplateResult {
  const tell = ({ target }: Event): void => onInput((target as HTMLInputElement).value.trim().toLowerCase());
  return html`<input class="filter" type="search" aria-label=${label} placeholder="Filter" @input=${tell} />`;
}
