import { css, html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { controlStyles } from "../controls/control-styles.ts";
import type { Watchable } from "../state/emitter.ts";
import { PagePart } from "../state/page-part.ts";
import { type Condition, conditionOf, counted } from "../state/readings.ts";

/** The whole map in a line, so that a fault out of view is not missed. */
@customElement("hmi-map-summary")
export class MapSummary extends PagePart {
  static override styles = [
    controlStyles,
    css`
      /* The faults come first and always have room. The count wraps out of sight, whole. */
      p {
        display: flex;
        flex-wrap: wrap;
        column-gap: 12px;
        height: 1.4em;
        overflow: hidden;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
      .faults {
        display: flex;
        gap: 12px;
      }
    `,
  ];

  protected watched(): Watchable[] {
    return [this.page.model.refreshed, this.page.connection.state];
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.page.connection.state.value !== "live") return nothing;
    const { records } = this.page.model;
    const counts: Record<Condition, number> = { normal: 0, high: 0, off: 0 };
    for (const element of records.all("element")) counts[conditionOf(element)]++;
    const faults = (condition: Condition): TemplateResult =>
      html`<span class=${condition} ?hidden=${counts[condition] === 0}
        >${counts[condition].toLocaleString("en")} ${condition}</span
      >`;
    return html`<p class="muted">
      <span class="faults" ?hidden=${counts.off + counts.high === 0}>${faults("off")}${faults("high")}</span>
      <span>${counted(records.count("element"), "element")}</span>
    </p>`;
  }
}
