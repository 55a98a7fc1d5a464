import { css, html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { iconSize } from "../../../shared/model/geometry.ts";
import { plateData } from "../../map/drawing/view.ts";
import { icons } from "../../map/icon-source.ts";
import { toScreen } from "../../map/space/camera.ts";
import { markRadius, sparseDetailFrom } from "../../map/space/detail.ts";
import { grown } from "../../map/space/geometry.ts";
import type { Watchable } from "../../state/emitter.ts";
import { PagePart } from "../../state/page-part.ts";
import { shortened } from "../code/excerpt.ts";
import type { Findings } from "./findings.ts";
import { type Fate, fates, type Item } from "./items.ts";
import { signStyles, signsAt } from "./signs.ts";
import { type Placed, Sketch, written } from "./sketch.ts";

/** With more in view, or from afar, an element has its sign alone. */
const mostGhosts = 300;
const captionCharacters = 20;

const markStyles = css`
  :host,
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  :host {
    outline: 2px dashed var(--accent);
    outline-offset: -2px;
  }
  .ring,
  .lines,
  .arrows {
    stroke: var(--tint);
    stroke-width: 1.6;
  }
  .ring {
    fill: color-mix(in srgb, var(--tint) 10%, transparent);
  }
  .removed .ring {
    fill: color-mix(in srgb, var(--canvas) 60%, transparent);
  }
  .lines {
    stroke-width: 2.5;
  }
  :is(.added, .moved) :is(.ring, .lines) {
    stroke-dasharray: 4 5;
  }
  .moved .lines {
    stroke-width: 1.2;
    opacity: 0.6;
  }
  image {
    opacity: 0.6;
  }
  text {
    fill: var(--tint);
    stroke: var(--canvas);
    stroke-width: 4;
    stroke-linejoin: round;
    paint-order: stroke;
    font-size: var(--text-size-small);
    font-weight: 600;
    text-anchor: middle;
  }
  circle {
    fill: none;
    stroke: var(--text);
    stroke-width: 2;
  }
`;

/** Lies over the map, and shows what a script would do to it. */
@customElement("hmi-preview-marks")
export class PreviewMarks extends PagePart {
  static override styles = [signStyles, markStyles];

  @property({ attribute: false }) findings: Pick<Findings, "items" | "draggedLinks"> = {
    items: [],
    draggedLinks: [],
  };
  @property({ attribute: false }) pointedAt: Item | undefined;

  protected watched(): Watchable[] {
    return [this.page.viewpoint.changed, icons.changed];
  }

  /** Half the side of the ring around an element, in pixels. */
  get #radius(): number {
    const { scale } = this.page.viewpoint.camera;
    return Math.round(markRadius(scale) * scale + 5);
  }

  /** The caption goes above, because the map has its own below. */
  #renderGhost({ fate, place, element, origin }: Placed): unknown {
    if (!element) return nothing;
    const { camera } = this.page.viewpoint;
    const { x, y } = toScreen(camera, place);
    const [side, radius] = [iconSize * camera.scale, this.#radius];
    const isElsewhere = fate === "added" || origin !== undefined;
    const caption = [
      isElsewhere && shortened(element.name, captionCharacters),
      fate === "switched" && `→ ${element.state}`,
    ];
    return svg`
      <path class="ring" d=${plateData(written({ x, y }), 2 * radius, 2 * radius, Math.round(radius / 2))} />
      ${isElsewhere ? svg`<image href=${icons.of(element)} x=${x - side / 2} y=${y - side / 2} width=${side} height=${side} />` : nothing}
      ${camera.scale >= sparseDetailFrom.text ? svg`<text x=${x} y=${y - radius - 9}>${caption.filter(Boolean).join(" ")}</text>` : nothing}`;
  }

  #renderLines(fate: Fate, items: readonly Item[], sketch: Sketch): SVGTemplateResult {
    const routes = items.map(({ route }) => route).filter((route) => route !== undefined);
    const moves = items.flatMap(({ origin, place }) => (origin && place ? [[origin, place]] : []));
    return svg`<g class=${fate}>
      <path class="lines" d=${sketch.lines(fate === "moved" ? this.findings.draggedLinks : routes, this.#radius)} />
      <path class="arrows" d=${sketch.arrows(moves, this.#radius + 8)} />
    </g>`;
  }

  #renderSigns(fate: Fate, items: readonly Placed[], hasGhosts: boolean): SVGTemplateResult {
    const centres = items.map(({ place, element }) => {
      const { x, y } = toScreen(this.page.viewpoint.camera, place);
      const corner = hasGhosts && element ? this.#radius - 2 : 0;
      return written({ x: x - corner, y: y - corner });
    });
    return svg`<g class=${fate}>
      ${hasGhosts ? items.map((item) => this.#renderGhost(item)) : nothing}${signsAt(fate, centres)}
    </g>`;
  }

  protected override render(): TemplateResult {
    const { camera, visible } = this.page.viewpoint;
    const sketch = new Sketch(camera, grown(visible, iconSize));
    const layers = fates.map((fate) => {
      const items = this.findings.items.filter((item) => item.fate === fate);
      return { fate, items, placed: sketch.spaced(sketch.inView(items)) };
    });
    // The rarest are drawn last, so that no crowd hides them.
    layers.sort((one, other) => other.placed.length - one.placed.length);
    const elements = layers.flatMap(({ placed }) => placed).filter(({ element }) => element).length;
    const hasGhosts = camera.scale >= sparseDetailFrom.icons && elements <= mostGhosts;
    const pointed = this.pointedAt?.place && toScreen(camera, this.pointedAt.place);
    return html`<svg aria-hidden="true">
      ${layers.map(({ fate, items }) => this.#renderLines(fate, items, sketch))}
      ${layers.map(({ fate, placed }) => this.#renderSigns(fate, placed, hasGhosts))}
      ${pointed ? svg`<circle cx=${pointed.x} cy=${pointed.y} r=${this.#radius * 1.5 + 8} />` : nothing}
    </svg>`;
  }
}
