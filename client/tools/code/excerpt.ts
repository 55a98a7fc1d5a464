import { css, html, type TemplateResult, unsafeCSS } from "lit";
import { type Ink, inkOf, inks } from "./colouring.ts";
import { scan } from "./scan.ts";

const fontRules = { bold: "font-weight: 600;", italic: "font-style: italic;" };

function inkRule([name, { colour, style }]: [string, Ink]): string {
  return `.ink-${name} { color: ${colour}; ${style ? fontRules[style] : ""} }`;
}

export const excerptStyles = css`
  code {
    font: var(--text-size-small) / 1.5 var(--font-code);
  }
  ${unsafeCSS(Object.entries(inks).map(inkRule).join("\n"))}
`;

/** The start of a text, cut between characters. */
export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** Coloured code without an editor. It is cut short, because one drag can send a megabyte. */
export function excerpt(script: string, length: number): TemplateResult {
  const source = shortened(script, length);
  let previousEnd = 0;
  const parts = Array.from(scan(source), (token) => {
    const gap = source.slice(previousEnd, token.start);
    previousEnd = token.end;
    return html`${gap}<span class="ink-${inkOf(token)}">${token.text}</span>`;
  });
  return html`<code translate="no">${parts}</code>`;
}
