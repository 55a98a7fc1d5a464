import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { excerptStyles } from "../code/excerpt.ts";
import { type DiffLine, diffLines, type Word } from "./diff-lines.ts";

const signs = { kept: " ", removed: "−", added: "+" };
const roles = { kept: undefined, removed: "deletion", added: "insertion" } as const;

const diffStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  .line {
    display: flex;
    padding-right: 8px;
  }
  .line::before {
    content: attr(data-sign);
    flex: none;
    width: 24px;
    color: var(--tint);
    font: 700 var(--text-size-small) / 1.5 var(--font-code);
    text-align: center;
    white-space: pre;
  }
  .removed {
    --tint: var(--danger);
  }
  .added {
    --tint: var(--good);
  }
  :is(.removed, .added):not(.legend *) {
    background: color-mix(in srgb, var(--tint) 8%, transparent);
  }
  code {
    min-width: 0;
    overflow-wrap: anywhere;
    tab-size: 4;
    white-space: pre-wrap;
  }
  .stressed {
    background: color-mix(in srgb, var(--tint) 16%, transparent);
    box-shadow: inset 0 -1px var(--tint);
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    margin-bottom: 4px;
    color: var(--text-muted);
    font-size: var(--text-size-small);
    line-height: 1.5;
  }
`;

function renderWord({ text, ink, isStressed }: Word): TemplateResult {
  return html`<span class="ink-${ink} ${isStressed ? "stressed" : ""}">${text}</span>`;
}

function renderLine(fate: DiffLine["fate"], content: unknown): TemplateResult {
  return html`<div class="line ${fate}" role=${roles[fate] ?? nothing} data-sign=${signs[fate]}>${content}</div>`;
}

/** How one text became another. A missing side is an empty one; with `prose`, the texts are not code. */
@customElement("hmi-code-diff")
export class CodeDiff extends LitElement {
  static override styles = [excerptStyles, diffStyles];

  // Not `before` and `after`, which are methods of every DOM element.
  @property({ attribute: false }) oldText: string | undefined;
  @property({ attribute: false }) newText: string | undefined;
  @property({ attribute: "old-label" }) oldLabel = "";
  @property({ attribute: "new-label" }) newLabel = "";
  @property({ type: Boolean }) prose = false;

  protected override render(): TemplateResult {
    const lines = diffLines(this.oldText ?? "", this.newText ?? "", this.prose);
    return html`
      ${this.oldLabel || this.newLabel ? this.#renderLegend() : nothing}
      ${lines.map(({ fate, words }) => renderLine(fate, html`<code translate="no">${words.map(renderWord)}</code>`))}
    `;
  }

  #renderLegend(): TemplateResult {
    return html`<div class="legend">
      ${renderLine("removed", this.oldLabel || "Before")}${renderLine("added", this.newLabel || "After")}
    </div>`;
  }
}
