import { elementRoom } from "../../shared/model/geometry.ts";
import { centroidOf } from "./bounds.ts";
import { reachedFrom, type Vertex } from "./graph.ts";
import { relax, roundsFor, scatter } from "./relax.ts";

const linkLength = 0.8 * elementRoom.width;

/** Places every vertex that links lead to from the anchors, which stay. Answers those and the anchors. */
export function placeNearNeighbours(anchors: readonly Vertex[]): Vertex[] {
  const reached = [...reachedFrom(anchors)];
  if (reached.length === anchors.length) return reached;

  const placed = new Set(anchors);
  const isAnchor = new Set(anchors);
  const offspring = new Map<Vertex | undefined, number>();
  for (const anchor of anchors) anchor.isPinned = true;
  for (const vertex of reached.slice(anchors.length)) {
    const neighbours = vertex.neighbours.filter((neighbour) => placed.has(neighbour));
    // A junction belongs between its anchors, where their push would not let it rest.
    vertex.isPinned = neighbours.filter((neighbour) => isAnchor.has(neighbour)).length > 1;
    // The leaves of a hub start on a spiral around it, since there are too few rounds to part a heap.
    const rank = (offspring.get(neighbours[0]) ?? 0) + 1;
    offspring.set(neighbours[0], rank);
    const distance = (vertex.isPinned ? 0.1 : 0.6) * linkLength * Math.sqrt(rank);
    vertex.moveTo(scatter(centroidOf(neighbours), distance, placed.size));
    placed.add(vertex);
  }
  relax(reached, { linkLength, firstStep: 2 * linkLength, rounds: roundsFor(reached.length) });
  return reached;
}
