import type { Position } from "../../shared/model/geometry.ts";
import type { Model } from "../../shared/model/model.ts";
import type { ElementRecord, Id } from "../../shared/model/records.ts";
import { arrange } from "./arrange.ts";
import { boundsOf } from "./bounds.ts";
import { FreeSpots } from "./free-spots.ts";
import { at, componentsOf, type Edge, graphOf } from "./graph.ts";
import { pack } from "./pack.ts";
import { tierLayout } from "./tier-layout.ts";
import { tiersOf } from "./tiers.ts";

type Layout = (elements: readonly ElementRecord[], edges: readonly Edge[]) => readonly Position[];

const ranks = new Map(Object.entries({ router: 0, firewall: 0, switch: 1, server: 2, workstation: 2 }));

const layouts = {
  force: (elements, edges) =>
    arrange({ sites: elements.map(() => ({})), edges, occupied: [], isGeographic: false }).map(
      ({ position }) => position,
    ),
  tiers: (elements, edges) => {
    const vertices = graphOf(elements.length, edges);
    const rankOf = new Map(vertices.map((vertex, index) => [vertex, ranks.get(at(elements, index).type)]));
    const components = componentsOf(vertices);
    for (const component of components) {
      const share = component.length / vertices.length;
      tierLayout(
        tiersOf(component, (vertex) => rankOf.get(vertex), share),
        share,
      );
    }
    pack(components, { x: 0, y: 0 }, 0);
    return vertices;
  },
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

  const drawing = layouts[manner](moving, edges).map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
  const [before, after] = [middleOf(moving), middleOf(drawing)];
  const spots = new FreeSpots(all.filter(({ id }) => !ids.has(id)));
  return new Map(
    drawing.map(({ x, y }, index) => [
      at(moving, index).id,
      spots.claimNear({ x: x + before.x - after.x, y: y + before.y - after.y }),
    ]),
  );
}

function middleOf(positions: readonly Position[]): Position {
  const { left, top, width, height } = boundsOf(positions);
  return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
}
