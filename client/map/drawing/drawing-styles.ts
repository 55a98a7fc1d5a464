import { css } from "lit";

/** The look of everything on the sheet. Raphael's own colours cannot name a custom property, so classes do it all. */
export const drawingStyles = css`
  svg {
    display: block;
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  text {
    fill: var(--text);
    font-size: 12px;
    font-weight: 500;
    text-anchor: middle;
    dominant-baseline: central;
    text-rendering: geometricPrecision;
    white-space: pre;
  }
  .plate {
    fill: var(--canvas);
  }
  .grid,
  .element .halo,
  .ring,
  .glow,
  .marquee,
  .tether,
  .effect {
    vector-effect: non-scaling-stroke;
  }
  .grid {
    stroke: var(--map-grid);
    stroke-linecap: butt;
    shape-rendering: crispEdges;
  }

  .caption,
  .warning,
  .element .halo {
    display: none;
  }
  .captioned .caption,
  .high .warning,
  .element:not(.normal) .halo {
    display: inline;
  }
  .usage {
    fill: var(--text-muted);
    font-size: 11px;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
  .element.high .halo {
    fill: var(--warning-soft);
    stroke: var(--map-warning);
    stroke-width: 2;
  }
  .element.off .halo {
    fill: var(--danger-soft);
    stroke: var(--danger);
    stroke-width: 2;
    stroke-dasharray: 3 4;
  }
  .element:is(.stale, .waiting, .switching) .halo {
    fill: var(--canvas);
    stroke: currentColor;
    stroke-width: 2;
    stroke-dasharray: 0 5;
  }
  .element.switching .halo {
    stroke-dasharray: 14 7;
  }
  .waiting {
    color: var(--text-muted);
  }
  :is(.stale, .waiting) > image {
    filter: grayscale(1);
    opacity: 0.5;
  }
  .sign {
    fill: var(--map-warning);
    stroke: var(--map-warning);
    stroke-width: 3;
  }
  .exclamation {
    stroke: #241500;
    stroke-width: 2.2;
  }

  .half {
    stroke: var(--map-link-load);
  }
  .half.high,
  .lines.high,
  .dots.high {
    stroke: var(--map-warning);
  }
  .half.stale,
  .lines.stale {
    stroke: currentColor;
    stroke-linecap: round;
  }
  .half.stale {
    stroke-dasharray: 0 5;
  }
  .down .half {
    stroke-opacity: 0.6;
    stroke-dasharray: 4 7;
  }
  .figures .plate {
    fill: var(--surface);
    stroke: var(--border-strong);
  }
  .figures.high .plate {
    fill: var(--warning-soft);
    stroke: var(--map-warning);
  }
  .arrows {
    stroke: var(--text-muted);
  }
  .leader {
    stroke: var(--map-link-load);
    stroke-dasharray: 1 2.5;
  }
  .figures text,
  .link-label text {
    fill: var(--text-muted);
    font-size: 10px;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
  .link-label text {
    font-size: 11px;
    font-style: italic;
  }
  .place-name text {
    font-size: 11px;
  }
  .place-name .plate {
    fill-opacity: 0.8;
  }
  .place-name:is(.high, .off) .plate {
    fill-opacity: 0.95;
  }
  .high .usage,
  .figures text.high,
  .place-name.high text {
    fill: var(--warning);
    font-weight: 650;
  }
  .off .usage,
  .place-name.off text {
    fill: var(--danger);
    font-weight: 650;
  }
  :is(.stale, .switching) .usage,
  .figures text.stale,
  .place-name:is(.stale, .switching) text {
    fill: currentColor;
    font-weight: 650;
  }

  .lines {
    stroke: var(--map-link-load);
    stroke-linecap: butt;
  }
  .lines:not(.high, .stale) {
    stroke-opacity: 0.6;
  }
  .dots {
    stroke: var(--map-mark);
  }
  .dots.off {
    stroke: var(--danger);
    stroke-linecap: square;
  }
  .dots:is(.stale, .switching) {
    stroke: currentColor;
  }
  .dots.hollow {
    stroke: var(--canvas);
  }
  .dots.halo {
    stroke-opacity: 0.25;
  }

  .hovered {
    opacity: 0;
  }
  .hovered.lit {
    opacity: 1;
    transition: opacity var(--motion);
  }
  .ring,
  .glow,
  .marquee,
  .tether {
    stroke: var(--accent);
  }
  .ring.hovered,
  .marquee {
    fill: var(--accent);
    fill-opacity: 0.12;
    stroke-opacity: 0.5;
  }
  .ring.selected {
    stroke-width: 2;
  }
  .glow {
    stroke-width: 11;
    stroke-opacity: 0.16;
  }
  .glow.selected {
    stroke-opacity: 0.36;
  }
  .tether {
    stroke-width: 2;
    stroke-dasharray: 5 6;
  }

  .effect {
    color: var(--accent);
    fill: currentColor;
    fill-opacity: 0.18;
    stroke: currentColor;
    stroke-width: 2;
    opacity: 0;
    transform-box: fill-box;
    transform-origin: center;
  }
  .effect.switched-on {
    color: var(--good);
  }
  .effect.switched-off {
    color: var(--danger);
  }
  .effect.removed {
    color: var(--map-mark);
    fill-opacity: 0.6;
  }
`;
