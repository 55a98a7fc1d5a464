import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import type { ScriptResult } from "../../../shared/protocol/messages.ts";
import { timeOfDay } from "../../state/readings.ts";
import { excerpt, excerptStyles, shortened } from "../code/excerpt.ts";
import { glyph } from "../glyphs.ts";
import type { SentScript } from "../sent-scripts.ts";
import { toolStyles } from "../tool-styles.ts";

const charactersShown = 400;

const listStyles = css`
  :host,
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    background: var(--surface-sunken);
  }
  .pane-header {
    height: calc(var(--control-height) + 2px);
  }
  h2 {
    margin: 0;
    font: inherit;
    font-weight: 600;
  }
  ol {
    margin: 0;
    padding: 8px;
    list-style: none;
  }
  li {
    padding: 7px 4px 2px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    animation: arrive calc(var(--motion) * 3);
  }
  li + li {
    margin-top: 6px;
  }
  @keyframes arrive {
    from {
      border-color: var(--accent);
    }
  }
  code {
    display: block;
    padding-right: 6px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    tab-size: 4;
  }
  .answer {
    display: flex;
    gap: 6px;
    margin: 3px 6px 0 0;
    color: var(--text-muted);
    font-size: var(--text-size-small);
    overflow-wrap: anywhere;
  }
  .answer .glyph {
    margin-top: 1px;
  }
  .answer:has(.failed) {
    color: var(--danger);
  }
  .actions {
    display: flex;
    align-items: center;
    font-size: var(--text-size-small);
  }
  .actions time {
    margin-right: auto;
    font-variant-numeric: tabular-nums;
  }
  .actions button {
    gap: 4px;
    padding: 0 6px;
    color: var(--accent);
  }
  .actions .glyph {
    width: 12px;
  }
  .empty {
    max-width: 34ch;
    margin: auto;
    padding: 8px 16px;
    text-align: center;
  }
  .empty strong {
    display: block;
    margin-bottom: 4px;
    color: var(--text);
  }
`;

function renderAnswer(result: ScriptResult | undefined): TemplateResult {
  if (!result) return html`${glyph("waiting")}Waiting for the server`;
  // A click is sent for its effect. Its value, such as the class that took the message, would only puzzle.
  if (result.ok) return html`${glyph("done")}Done`;
  return html`${glyph("failed")}${result.error.class}: ${shortened(result.error.message, charactersShown)}`;
}

/** The scripts that clicks sent. Its buttons send `edit-script` and `run-script`, each with the script. */
@customElement("hmi-sent-scripts")
export class SentScriptList extends LitElement {
  static override styles = [toolStyles, excerptStyles, listStyles];

  @property({ attribute: false }) entries: readonly SentScript[] = [];

  protected override render(): TemplateResult {
    return html`<section aria-labelledby="title">
      <div class="pane-header"><h2 id="title">Sent scripts</h2></div>
      ${this.entries.length > 0 ? this.#renderList() : this.#renderEmpty()}
    </section>`;
  }

  #renderEmpty(): TemplateResult {
    return html`<p class="empty muted">
      <strong>Learn Smalltalk by clicking</strong>
      Drag an element, or double-click to switch it. The script that did it appears here, ready to edit and run.
    </p>`;
  }

  #renderList(): TemplateResult {
    const row = (entry: SentScript): unknown => guard([entry], () => this.#renderEntry(entry));
    return html`<ol class="scrolls">${repeat(this.entries, ({ id }) => id, row)}</ol>`;
  }

  #renderEntry({ id, script, sentAt, result }: SentScript): TemplateResult {
    const ask = (type: string) => () => this.dispatchEvent(new CustomEvent(type, { detail: script }));
    return html`<li>
      <div id="script-${id}">${excerpt(script, charactersShown)}</div>
      <p class="answer">${renderAnswer(result)}</p>
      <div class="actions">
        <time class="muted" datetime=${sentAt.toISOString()}>${timeOfDay(sentAt)}</time>
        <button aria-describedby="script-${id}" @click=${ask("edit-script")}>${glyph("edit")}Edit</button>
        <button aria-describedby="script-${id}" @click=${ask("run-script")}>${glyph("run")}Run again</button>
      </div>
    </li>`;
  }
}
