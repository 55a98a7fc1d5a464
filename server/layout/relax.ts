import type { Position } from "../../shared/model/geometry.ts";
import type { Vertex } from "./graph.ts";
import { repel } from "./repulsion.ts";

export interface Schedule {
  /** Where two linked nodes that are alone come to rest. */
  readonly linkLength: number;
  /** How far a vertex moves in the first round. Steps then shrink to a fiftieth of it. */
  readonly firstStep: number;
  readonly rounds: number;
}

/** Small graphs get many rounds. Large ones get a fixed few, which keeps the time near linear. */
export function roundsFor(vertices: number): number {
  return Math.round(Math.max(20, Math.min(200, 100_000 / vertices)));
}

/** Lets links pull and vertices push until they settle. Pinned vertices act on the rest, and stay. */
export function relax(vertices: readonly Vertex[], { linkLength, firstStep, rounds }: Schedule): void {
  const loose = vertices.filter((vertex) => !vertex.isPinned);
  for (let round = 0; round < rounds; round++) {
    const step = firstStep * 0.02 ** (round / rounds);
    repel(vertices);
    for (const vertex of loose) {
      let forceX = vertex.forceX * vertex.mass * linkLength ** 4;
      let forceY = vertex.forceY * vertex.mass * linkLength ** 4;
      for (const neighbour of vertex.neighbours) {
        const across = neighbour.x - vertex.x;
        const down = neighbour.y - vertex.y;
        const distance = Math.sqrt(across * across + down * down);
        forceX += across * distance;
        forceY += down * distance;
      }
      const force = Math.sqrt(forceX * forceX + forceY * forceY) || 1;
      vertex.x += (step * forceX) / force;
      vertex.y += (step * forceY) / force;
    }
  }
}

const goldenAngle = Math.PI * (3 - Math.sqrt(5));

/** A start near a centre. Each turn gives another direction, as evenly as chance would and always the same. */
export function scatter(centre: Position, distance: number, turn: number): Position {
  return {
    x: centre.x + distance * Math.cos(turn * goldenAngle),
    y: centre.y + distance * Math.sin(turn * goldenAngle),
  };
}
