import { css, html, svg, type TemplateResult } from "lit";
import { elementRoom, type Position } from "../../../shared/model/geometry.ts";
import type { ImportSketch } from "../../../shared/protocol/answers.ts";
import { boxOf, clamp, grown, mapPoint } from "../../map/space/geometry.ts";

const size = { width: 520, height: 220 } as const;

export const sketchStyles = css`
  figure {
    margin: 0;
  }
  figure svg {
    display: block;
    width: 100%;
    height: ${size.height}px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--canvas);
  }
  figure path {
    fill: none;
    stroke: var(--map-link);
    stroke-linecap: square;
    vector-effect: non-scaling-stroke;
  }
  figure .new path {
    stroke: var(--accent);
    stroke-linecap: round;
  }
  figure .links {
    stroke-opacity: 0.6;
  }
  figcaption {
    margin-top: 4px;
    font-size: var(--text-size-small);
  }
`;

/** The map as it would be. What is new is round and in colour, and what stays is square and grey. */
export function sketch({ elements, links, isPartial }: ImportSketch): TemplateResult {
  if (elements.length === 0) return html``;
  const box = grown(boxOf(elements.map(({ x, y }) => mapPoint(x, y))), elementRoom.height / 2);
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
  const scale = Math.min(size.width / width, size.height / height);
  const dot = clamp(elementRoom.height * scale * 0.6, elements.length > 500 ? 2 : 4, 10);
  const point = ({ x, y }: Position): string => `${x - box.minX} ${y - box.minY}`;
  const layer = (wanted: boolean): TemplateResult => {
    const lines = links
      .filter(({ isNew }) => isNew === wanted)
      .map(({ from, to }) => `M${point(from)}L${point(to)}`);
    const dots = elements.filter(({ isNew }) => isNew === wanted).map((element) => `M${point(element)}h0`);
    return svg`<g class=${wanted ? "new" : "kept"}>
      <path class="links" d=${lines.join("")} />
      <path stroke-width=${dot} d=${dots.join("")} />
    </g>`;
  };
  const isMixed = new Set(elements.map(({ isNew }) => isNew)).size > 1;
  const margin = dot / scale;
  return html`<figure>
    <svg viewBox="${-margin} ${-margin} ${width + 2 * margin} ${height + 2 * margin}" aria-hidden="true">
      ${layer(false)}${layer(true)}
    </svg>
    <figcaption class="muted">
      ${isPartial ? "A sample of the map" : "The map"} as it would be.
      ${isMixed ? "Round dots are new, and squares are there already." : ""}
    </figcaption>
  </figure>`;
}
