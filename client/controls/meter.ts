import { css, html, type TemplateResult } from "lit";
import { isHigh, percent } from "../state/readings.ts";

export const meterStyles = css`
  .meter {
    display: flex;
    align-items: center;
    gap: 8px;
    font-variant-numeric: tabular-nums;
  }
  .meter .bar {
    flex: 1;
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--border);
  }
  .meter .bar span {
    display: block;
    height: 100%;
    background: var(--map-link-load);
  }
  .meter.high .bar span {
    background: var(--map-warning);
  }
  .meter .figure {
    min-width: 2.7em;
    text-align: right;
  }
`;

/** A percentage as a bar and a figure. The width is set as a property, as the viewer's policy allows no style attribute. */
export function meter(usage: number): TemplateResult {
  return html`<span class="meter ${isHigh(usage) ? "high" : ""}">
    <span class="bar"><span .style=${`width: ${usage}%`}></span></span>
    <span class="figure">${percent(usage)}</span>
  </span>`;
}
