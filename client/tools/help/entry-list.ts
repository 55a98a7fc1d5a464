import { css, html, nothing, type TemplateResult } from "lit";
import type { Entry, Topic } from "./topics.ts";

export const entryListStyles = css`
  .entries {
    flex: 1;
    padding: 4px 6px;
  }
  .entries button {
    display: block;
    width: 100%;
    height: auto;
    padding: 3px 8px;
    text-align: left;
  }
  .entries button span {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .entries button .muted {
    font-size: var(--text-size-small);
  }
  .entries [aria-current="page"] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .entries p {
    margin: 10px 8px 2px;
    font-size: var(--text-size-small);
  }
`;

const strides: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/** The list is one stop for Tab; the arrows move within it, and between it and the field above. */
export function moveFocus(event: KeyboardEvent): void {
  const stride = strides[event.key];
  if (!stride) return;
  event.preventDefault();
  const stops = [
    ...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>("input, .entries button"),
  ];
  stops[stops.indexOf(event.target as HTMLElement) + stride]?.focus();
}

export function renderEntries(
  entries: readonly Entry[],
  current: number,
  go: (topic: Topic) => void,
): TemplateResult {
  return html`<div class="entries scrolls">
    ${entries.length === 0 ? html`<p class="muted" role="status">Nothing found. Try fewer or shorter words.</p>` : nothing}
    ${entries.map(
      ({ topic, title, detail, group }, place) => html`
        ${group === entries[place - 1]?.group ? nothing : html`<p class="muted">${group}</p>`}
        <button
          title=${title}
          tabindex=${place === Math.max(current, 0) ? 0 : -1}
          aria-current=${place === current ? "page" : nothing}
          @click=${() => go(topic)}
        >
          <span>${title}</span>${detail ? html`<span class="muted">${detail}</span>` : nothing}
        </button>
      `,
    )}
  </div>`;
}
