import { limits } from "../../shared/limits.ts";
import { elementRoom, type Position } from "../../shared/model/geometry.ts";
import { type Bounds, boundsOf, centroidOf, magnify, moveCornerTo, shift } from "./bounds.ts";
import { forceLayout } from "./force-layout.ts";
import { FreeSpots } from "./free-spots.ts";
import { at, componentsOf, type Edge, graphOf, reachedFrom, type Vertex } from "./graph.ts";
import { placeNearNeighbours } from "./near-neighbours.ts";
import { pack } from "./pack.ts";
import { readsWell, scaleDrawing } from "./scale-drawing.ts";
import { separate } from "./separate.ts";

/** What is known of where a node belongs. */
export interface Site {
  /** Its place in a drawing of any scale. */
  readonly drawn?: Position;
  /** Its place on the map, where it stays. */
  readonly fixed?: Position;
}

export interface Scene {
  readonly sites: readonly Site[];
  readonly edges: readonly Edge[];
  /** Everything that is on the map already, the fixed sites included. */
  readonly occupied: readonly Position[];
  /** A projection's units say nothing of how large its author wanted it. */
  readonly isGeographic: boolean;
}

export interface Arranged {
  readonly position: Position;
  /** Where it would be if icons could overlap. */
  readonly wanted: Position;
}

const firstCorner: Position = { x: elementRoom.width, y: elementRoom.height };

/** Finds each site a position that covers no other: by its drawing, else by its links, else apart. */
export function arrange({ sites, edges, occupied, isGeographic }: Scene): Arranged[] {
  if (sites.every(({ fixed }) => fixed)) {
    return sites.flatMap(({ fixed }) => (fixed ? { position: fixed, wanted: fixed } : []));
  }
  const vertices = graphOf(sites.length, edges);
  const drawn = movedTo(vertices, sites, "drawn");
  if (drawn.length > 0 && (isGeographic || !readsWell(drawn))) {
    scaleDrawing(drawn, reachedFrom(drawn).size);
    moveCornerTo(drawn, firstCorner);
  }
  alignWithMap(vertices, sites);
  const fixed = movedTo(vertices, sites, "fixed");

  const anchored = placeNearNeighbours([...new Set([...drawn, ...fixed])]);
  const wanted = vertices.map(({ x, y }) => ({ x, y }));
  const staying = new Set(fixed);
  separate(anchored.filter((vertex) => !staying.has(vertex)));
  placeIslands(vertices, anchored, fixed.length > 0 ? occupied : []);

  if (fixed.length === 0 && occupied.length > 0) {
    const offset = offsetToBeside(boundsOf(vertices), boundsOf(occupied));
    for (const points of [vertices, wanted]) shift(points, offset.x, offset.y);
  }

  const spots = new FreeSpots(occupied);
  return vertices.map(({ x, y }, index) => ({
    position: at(sites, index).fixed ?? spots.claimNear({ x: settled(x), y: settled(y) }),
    wanted: at(wanted, index),
  }));
}

/** Moves the vertices whose sites have this kind of place, and answers them. */
function movedTo(vertices: readonly Vertex[], sites: readonly Site[], kind: keyof Site): Vertex[] {
  return vertices.filter((vertex, index) => {
    const place = at(sites, index)[kind];
    if (place) vertex.moveTo(place);
    return place !== undefined;
  });
}

/** Lays the drawing over the map so that the nodes which both have coincide as well as they can. */
function alignWithMap(vertices: readonly Vertex[], sites: readonly Site[]): void {
  const inDrawing = vertices.filter((_, index) => at(sites, index).drawn && at(sites, index).fixed);
  const namesakes = sites.flatMap(({ drawn, fixed }) => (drawn && fixed) ?? []);
  if (namesakes.length === 0) return;
  const span = (positions: readonly Position[]): number => {
    const { width, height } = boundsOf(positions);
    return width + height + elementRoom.width;
  };
  // Shrinking would crowd the new nodes, and one element that was dragged away must not blow them up.
  magnify(vertices, Math.max(1, Math.min(2, span(namesakes) / span(inDrawing))));
  const [from, to] = [centroidOf(inDrawing), centroidOf(namesakes)];
  shift(vertices, to.x - from.x, to.y - from.y);
}

/** A network that shares nothing with the map goes to the right of it. */
function offsetToBeside(network: Bounds, map: Bounds): Position {
  return { x: map.left + map.width + 2 * elementRoom.width - network.left, y: map.top - network.top };
}

/** Draws the components that have no anchor, each by itself, and packs them below the rest. */
function placeIslands(
  vertices: readonly Vertex[],
  anchored: readonly Vertex[],
  others: readonly Position[],
): void {
  const placed = new Set(anchored);
  const islands = componentsOf(vertices.filter((vertex) => !placed.has(vertex)));
  for (const island of islands) {
    forceLayout(island, island.length / (vertices.length - anchored.length));
    separate(island);
  }
  if (anchored.length === 0) {
    pack(islands, firstCorner, 0);
    return;
  }
  const { left, top, width, height } = boundsOf([...anchored, ...others]);
  pack(islands, { x: left, y: top + height + 2 * elementRoom.height }, width);
}

/** A whole number within the limits of the map. */
function settled(coordinate: number): number {
  // Adding zero turns -0 into 0.
  return Math.max(-limits.coordinate, Math.min(limits.coordinate, Math.round(coordinate))) + 0;
}
