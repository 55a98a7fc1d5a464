import { css, html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { casterOf } from "../../shared/model/model.ts";
import { controlStyles } from "../controls/control-styles.ts";
import { type Condition, conditionOf, conditions } from "../state/condition.ts";
import type { Watchable } from "../state/emitter.ts";
import { PagePart } from "../state/page-part.ts";
import { counted } from "../state/readings.ts";
import { conditionStyles } from "./condition-styles.ts";

/** What a narrow toolbar has room for. */
const mostCounts = 4;

const inTwoRows = css`
  display: grid;
  grid: auto auto / auto-flow;
  gap: 0 6px;
  font-size: 11px;
  line-height: 15px;
`;

/** The whole map in a line, so that a fault out of view is not missed. */
@customElement("hmi-map-summary")
export class MapSummary extends PagePart {
  static override styles = [
    controlStyles,
    conditionStyles,
    css`
      /* The faults come first and always have room. The count wraps out of sight, whole. */
      p {
        display: flex;
        flex-wrap: wrap;
        column-gap: 12px;
        height: 30px;
        line-height: 30px;
        overflow: hidden;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
      .faults {
        display: flex;
        gap: 12px;
      }
      .faults:has(:nth-child(3)) {
        ${inTwoRows}
      }
      @media (max-width: 1023px) {
        .faults:has(:nth-child(2)) {
          ${inTwoRows}
        }
      }
    `,
  ];

  protected watched(): Watchable[] {
    return [this.page.model.refreshed, this.page.connection.state];
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.page.connection.state.value !== "live") return nothing;
    const { records } = this.page.model;
    const counts: Partial<Record<Condition, number>> = {};
    let unbound = 0;
    for (const element of records.all("element")) {
      if (!records.get("health", element.id)) unbound++;
      const condition = conditionOf(element, records);
      counts[condition] = (counts[condition] ?? 0) + 1;
    }
    const faults = conditions
      .filter((condition) => condition !== "normal" && counts[condition])
      .slice(0, mostCounts)
      .map((fault) => html`<span class=${fault}>${counts[fault]?.toLocaleString("en")} ${fault}</span>`);
    const simulated = casterOf(records).running ? unbound : 0;
    return html`<p class="muted">
      <span class="faults" ?hidden=${faults.length === 0}>${faults}</span>
      <span>${counted(records.count("element"), "element")}</span>
      <span ?hidden=${simulated === 0} title="The caster makes up loads and outages for elements that are bound to no device">${simulated.toLocaleString("en")} simulated</span>
    </p>`;
  }
}
