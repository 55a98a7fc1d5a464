import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { usersCodeIn } from "../../../shared/change-log/edits.ts";
import { type Direction, overwriteWarning, Replay } from "../../../shared/change-log/replay.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { Source, smalltalk } from "../../../shared/syntax/literals.ts";
import { controlStyles } from "../../controls/control-styles.ts";
import { counted } from "../../state/readings.ts";
import { bannerStyles, renderBanner, type Tone } from "../banner.ts";
import type { ToolContext } from "../tool.ts";
import { toolStyles } from "../tool-styles.ts";

const words = {
  revert: { verb: "Revert", done: "Reverted" },
  reapply: { verb: "Reapply", done: "Reapplied" },
} as const;

interface Remark {
  readonly tone: Tone;
  readonly text: string;
  /** What waits for the user's word. */
  readonly pending?: Direction;
}

/** Reverts or reapplies entries, and asks first if that would overwrite later work. It sends `replayed`. */
@customElement("hmi-replay-bar")
export class ReplayBar extends LitElement {
  static override styles = [
    controlStyles,
    toolStyles,
    bannerStyles,
    css`slot { display: flex; flex: 1; align-items: center; gap: 6px; min-width: 0; }`,
  ];

  @property({ attribute: false }) context!: ToolContext;
  @property({ attribute: false, hasChanged: (now, was) => String(now) !== String(was) })
  ids: readonly number[] = [];
  @state() private remark: Remark | undefined;
  #isSending = false;

  protected override willUpdate(changed: PropertyValues<this>): void {
    // A replay is logged, and so moves the list on; word of its success must outlast that.
    if (changed.has("ids") && this.remark?.tone !== "done") this.dismiss();
  }

  dismiss(): void {
    this.remark = undefined;
  }

  #objectionTo(direction: Direction): Remark | undefined {
    const { model } = this.context.records;
    try {
      const { rounds, overwritten } = new Replay(direction, this.ids, model, usersCodeIn(model));
      if (rounds.length === 0)
        return { tone: "plain", text: `Nothing to ${direction}: the code is that way already.` };
      if (overwritten.size === 0) return undefined;
      return { tone: "warning", text: overwriteWarning(direction, overwritten), pending: direction };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return { tone: "failed", text: thrown.message };
    }
  }

  #request(direction: Direction): void {
    this.remark = this.#objectionTo(direction);
    if (!this.remark) void this.#send(direction);
  }

  async #send(direction: Direction): Promise<void> {
    if (this.#isSending) return;
    const { ids } = this;
    this.#isSending = true;
    const result = await this.context.send(smalltalk`WebHMIChangeLog ${new Source(direction)}: ${ids}`.text);
    this.#isSending = false;
    this.remark = result.ok
      ? {
          tone: "done",
          text: `${words[direction].done} ${counted(ids.length, "change")}. ${result.transcript ?? ""}`,
        }
      : { tone: "failed", text: result.error.message };
    if (result.ok) this.dispatchEvent(new Event("replayed"));
  }

  #renderRemark({ tone, text, pending }: Remark): TemplateResult {
    const choices =
      pending &&
      html`<button class="outlined" @click=${() => this.#send(pending)}>${words[pending].verb} anyway</button>
        <button @click=${this.dismiss}>Cancel</button>`;
    return renderBanner(tone, text, choices);
  }

  protected override render(): TemplateResult {
    const count = this.ids.length > 1 ? ` ${this.ids.length.toLocaleString("en")}` : "";
    const button = (direction: Direction): TemplateResult =>
      html`<button class="outlined" ?disabled=${this.ids.length === 0} @click=${() => this.#request(direction)}>
        ${words[direction].verb}${count}
      </button>`;
    return html`<div class="pane-header"><slot></slot>${button("revert")}${button("reapply")}</div>
      <div role="status" aria-label="Outcome">${this.remark ? this.#renderRemark(this.remark) : nothing}</div>`;
  }
}
