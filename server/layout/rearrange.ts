import type { Position } from "../../shared/model/geometry.ts";
import type { Model } from "../../shared/model/model.ts";
import type { ElementRecord, Id } from "../../shared/model/records.ts";
import { boundsOf } from "./bounds.ts";
import { effortFor } from "./effort.ts";
import { forceLayout } from "./force-layout.ts";
import { FreeSpots } from "./free-spots.ts";
import { at, componentsOf, type Edge, graphOf, type Vertex } from "./graph.ts";
import { pack } from "./pack.ts";
import { separate } from "./separate.ts";
import { tierLayout } from "./tier-layout.ts";
import { type RankOf, tiersOf } from "./tiers.ts";

/** Draws a connected graph. `share` is its part of all that is being laid out, and so of the time. */
type Layout = (component: readonly Vertex[], share: number, rankOf: RankOf) => void;

const ranks = new Map(Object.entries({ router: 0, firewall: 0, switch: 1, server: 2, workstation: 2 }));

const layouts = {
  force: (component, share) => {
    forceLayout(component, share);
    separate(component, effortFor(component.length / share));
  },
  tiers: (component, share, rankOf) => tierLayout(tiersOf(component, rankOf, share), share),
} satisfies Record<string, Layout>;

export type Manner = keyof typeof layouts;

/** New places for some of a map's elements: around the middle of their old ones, and clear of all others. */
export function rearrange(model: Model, ids: ReadonlySet<Id>, manner: Manner): Map<Id, Position> {
  const all = [...model.all("element")];
  const moving = all.filter(({ id }) => ids.has(id)).sort((a, b) => a.id - b.id);
  if (moving.length === 0) return new Map();
  const indices = new Map(moving.map(({ id }, index) => [id, index]));
  const edges = [...model.all("link")].flatMap((link) => {
    const [from, to] = [indices.get(link.from), indices.get(link.to)];
    return from === undefined || to === undefined ? [] : { from, to };
  });

  const drawing = drawingOf(moving, edges, layouts[manner]);
  const [before, after] = [middleOf(moving), middleOf(drawing)];
  const spots = new FreeSpots(all.filter(({ id }) => !ids.has(id)));
  return new Map(
    drawing.map(({ x, y }, index) => [
      at(moving, index).id,
      spots.claimNear({ x: x + before.x - after.x, y: y + before.y - after.y }),
    ]),
  );
}

function drawingOf(elements: readonly ElementRecord[], edges: readonly Edge[], layout: Layout): Position[] {
  const vertices = graphOf(elements.length, edges);
  const rankOf = new Map(vertices.map((vertex, index) => [vertex, ranks.get(at(elements, index).type)]));
  const components = componentsOf(vertices);
  for (const component of components) {
    layout(component, component.length / vertices.length, (vertex) => rankOf.get(vertex));
  }
  pack(components, { x: 0, y: 0 }, 0);
  return vertices.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
}

function middleOf(positions: readonly Position[]): Position {
  const { left, top, width, height } = boundsOf(positions);
  return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
}
