import type { Position } from "../../shared/model/geometry.ts";

/** A position that is still being worked out. */
export interface Point {
  x: number;
  y: number;
}

/** Joins two nodes, given by their indices. */
export interface Edge {
  readonly from: number;
  readonly to: number;
}

/** A node of a graph that is being laid out, or a cluster of them. */
export class Vertex implements Point {
  // V8 takes 0 for a whole number, and would rebuild every vertex at its first fraction. It never takes -0 so.
  x = -0;
  y = -0;
  forceX = -0;
  forceY = -0;
  /** How many nodes it stands for. */
  mass = 1;
  isPinned = false;
  /** A neighbour is listed once for each edge that leads to it. */
  readonly neighbours: Vertex[] = [];

  moveTo({ x, y }: Position): void {
    this.x = x;
    this.y = y;
  }
}

/** For an index that is known to be in range. */
export function at<Item>(items: ArrayLike<Item>, index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`There is no item ${index} among ${items.length}.`);
  return item;
}

/** Self-links and parallel links have no bearing on where a node belongs, and are left out. */
export function graphOf(size: number, edges: readonly Edge[]): Vertex[] {
  const vertices = Array.from({ length: size }, () => new Vertex());
  const joined = new Set<number>();
  for (const { from, to } of edges) {
    const pair = Math.min(from, to) * size + Math.max(from, to);
    if (from === to || joined.has(pair)) continue;
    joined.add(pair);
    at(vertices, from).neighbours.push(at(vertices, to));
    at(vertices, to).neighbours.push(at(vertices, from));
  }
  return vertices;
}

/** The starts and all that can be reached from them, nearest first. */
export function reachedFrom(starts: Iterable<Vertex>): Set<Vertex> {
  const reached = new Set(starts);
  for (const vertex of reached) for (const neighbour of vertex.neighbours) reached.add(neighbour);
  return reached;
}

export function componentsOf(vertices: readonly Vertex[]): Vertex[][] {
  const seen = new Set<Vertex>();
  const components: Vertex[][] = [];
  for (const vertex of vertices) {
    if (seen.has(vertex)) continue;
    const component = [...reachedFrom([vertex])];
    for (const member of component) seen.add(member);
    components.push(component);
  }
  return components;
}
