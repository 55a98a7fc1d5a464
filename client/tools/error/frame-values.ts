import { css, html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Summary } from "../../../shared/protocol/inspection.ts";
import type { Reference } from "../../../shared/protocol/tool-messages.ts";
import { type Answer, summaryOf } from "../inspector/queries.ts";
import { renderRow, rowStyles } from "../inspector/row-list.ts";
import type { ToolContext } from "../tool.ts";
import { toolStyles } from "../tool-styles.ts";
import type { StackFrame } from "./stack.ts";

/** A frame's receiver and arguments. Each is printed only once it is shown, and opens in the inspector. */
@customElement("hmi-frame-values")
export class FrameValues extends LitElement {
  static override styles = [
    toolStyles,
    rowStyles,
    css`
      p {
        margin: 4px 12px;
        font-size: var(--text-size-small);
      }
    `,
  ];

  @property({ attribute: false }) context!: ToolContext;
  @property({ attribute: false }) frame!: StackFrame;
  @state() private summaries = new Map<Reference, Answer<Summary>>();

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("frame")) for (const [, reference] of this.frame.values) void this.#print(reference);
  }

  async #print(reference: Reference): Promise<void> {
    const answer = await summaryOf(this.context.evaluate, reference);
    this.summaries = new Map(this.summaries).set(reference, answer);
  }

  #renderValue(label: string, reference: Reference): TemplateResult {
    const answer = this.summaries.get(reference);
    const summary = answer?.ok ? answer.data : { text: answer?.error.message ?? "…", isPrinted: !answer };
    return renderRow({ ...summary, label, open: () => this.context.open("inspector", { reference }) });
  }

  protected override render(): TemplateResult {
    const { values, isLibrary } = this.frame;
    if (values.length === 0 && isLibrary)
      return html`<p class="muted">For speed, the library's methods keep no receiver or arguments. Yours do.</p>`;
    return html`<div class="rows" role="group" aria-label="Receiver and arguments">
      ${values.map(([name, reference]) => this.#renderValue(name, reference))}
    </div>`;
  }
}
