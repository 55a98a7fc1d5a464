import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { statusOfStep, stepReached } from "../../shared/actions/runs.ts";
import { timeSpan } from "../../shared/actions/time-span.ts";
import type { RunRecord } from "../../shared/model/action-records.ts";
import { button } from "../controls/buttons.ts";
import { controlStyles } from "../controls/control-styles.ts";
import type { Watchable } from "../state/emitter.ts";
import { PagePart } from "../state/page-part.ts";
import { dismiss, isDismissed } from "./run-dismissals.ts";
import { runMark, runMarkStyles } from "./run-marks.ts";
import { runCardStyles } from "./run-styles.ts";

/** A lower map has room for one card, beside the palette and not below it. */
const roomyFrom = 560;
const lingerMs = 8000;
const tickMs = 250;

export type Canceller = (run: RunRecord) => void;

const isTroubled = ({ status }: RunRecord): boolean => status === "failed" || status === "interrupted";
const isOver = (run: RunRecord): boolean => run.status !== "running" && !isTroubled(run);

/** A card for each action that runs, has just ended, or went wrong. */
@customElement("hmi-run-cards")
export class RunCards extends PagePart {
  static override styles = [controlStyles, runMarkStyles, runCardStyles];

  @property({ attribute: false }) cancel: Canceller | undefined;
  @state() private showsAll = false;
  /** How far this clock is ahead of the server's, as the latest step to begin has shown. */
  #lead = 0;
  #tick: number | undefined;

  protected watched(): Watchable[] {
    return [this.page.model.refreshed, this.page.connection.state, this.page.viewpoint.changed];
  }

  protected override firstUpdated(): void {
    this.page.model.changed.listen((changes) => {
      for (const change of changes) {
        if (change.kind !== "run" || change.op === "remove") continue;
        const began = (change.op === "add" ? change.record : change.fields).reachedAt?.at(-1);
        if (began) this.#lead = Date.now() - began;
      }
    });
  }

  #since(serverTime: number): number {
    return Date.now() - this.#lead - serverTime;
  }

  #isShown(run: RunRecord): boolean {
    if (run.endedAt === null) return true;
    return (isTroubled(run) || Math.abs(this.#since(run.endedAt)) < lingerMs) && !isDismissed(run);
  }

  #dismiss(run: RunRecord): void {
    dismiss(run);
    this.requestUpdate();
  }

  /** The step that the run has reached, and as many on either side. */
  #steps(run: RunRecord, around: number): unknown[] {
    return run.steps.map(({ label, milliseconds }, index) => {
      if (Math.abs(index - stepReached(run)) > around) return nothing;
      const status = statusOfStep(run, index);
      const left =
        status === "running" && milliseconds && milliseconds - this.#since(run.reachedAt[index] ?? 0);
      const countdown = left ? `${timeSpan(Math.max(0, Math.ceil(left / 1000)) * 1000)} left` : "";
      return html`<li class="row ${index === stepReached(run) ? "" : "muted"}">${runMark(status)}<span class="clipped" title=${label}>${label}</span><span class="muted">${countdown}</span></li>`;
    });
  }

  #card(run: RunRecord, around: number): TemplateResult {
    const { title, status, steps, progress, recovery } = run;
    const control =
      status === "running"
        ? this.cancel && html`<button class="outlined" @click=${() => this.cancel?.(run)}>Cancel</button>`
        : button("close", "Dismiss", () => this.#dismiss(run), { look: "glyph" });
    const standing =
      status === "running" && steps.length > 1 ? `${stepReached(run) + 1} of ${steps.length}` : status;
    return html`<section class="card ${isTroubled(run) ? "failure" : ""}" aria-label=${title}>
      <header class="row"><h3 class="clipped" title=${title}>${title}</h3><p role="status" class=${isTroubled(run) ? "off" : "muted"}>${standing}</p>${control}</header>
      <ul>${this.#steps(run, around)}</ul>
      ${progress && html`<p><progress aria-label="Progress" max=${progress.total} value=${progress.done}></progress></p>`}
      <p class=${isTroubled(run) ? "error" : "muted"}>${progress?.detail ?? run.reason ?? run.summary}</p>
      ${recovery?.reason && html`<p class="error">Handling the failure: ${recovery.reason}</p>`}
    </section>`;
  }

  protected override render(): unknown {
    const { model, connection, viewpoint } = this.page;
    clearTimeout(this.#tick);
    // Without the server, a countdown would be a guess.
    if (connection.state.value !== "live") return nothing;
    const runs = [...model.records.all("run")].filter((run) => this.#isShown(run));
    const mostShown = this.toggleAttribute("low", viewpoint.size.height < roomyFrom) ? 1 : 3;
    runs.sort((one, other) => Number(isOver(one)) - Number(isOver(other)) || other.id - one.id);
    if (!runs.every(isTroubled)) this.#tick = setTimeout(() => this.requestUpdate(), tickMs);
    const [more, troubled] = [runs.length - mostShown, runs.slice(mostShown).filter(isTroubled).length];
    const cards = repeat(
      this.showsAll ? runs : runs.slice(0, mostShown),
      ({ id }) => id,
      (run) => this.#card(run, runs.length > 1 ? 0 : 2),
    );
    const toggle = (): void => {
      this.showsAll = !this.showsAll;
    };
    const hidden = `${more} more${troubled > 0 ? `, ${troubled} gone wrong` : ""}`;
    return html`${cards}<button class="outlined" ?hidden=${more <= 0} @click=${toggle}>${this.showsAll ? "Show fewer" : hidden}</button>`;
  }
}
