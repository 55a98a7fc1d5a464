import { elementRoom } from "../../shared/model/geometry.ts";
import { SeededRandom } from "../devices/seeded-random.ts";
import { boundsOf, windowSize } from "./bounds.ts";
import { at, type Vertex } from "./graph.ts";
import { blocksOf, type Line, lineUp } from "./line-up.ts";

const gap = { column: elementRoom.width + 20, row: elementRoom.height + 10, tier: 1.6 * elementRoom.height };
const leastColumns = 14;
const sweeps = 4;
/** Small maps are drawn from many starts. Large ones get few, which keeps the time near linear. */
const starts = { most: 40, verticesInAll: 12_000 } as const;
/** A link within a tier runs through whatever lies between its ends, which is worse than a crossing. */
const levelLinkWeight = 4;

/**
 * Draws tiers one below the other. Sweeps down and up move each vertex to the middle of its neighbours,
 * which undoes most crossings. A wide tier is wrapped into staggered rows that keep its order.
 * `share` is this graph's part of all the nodes being laid out, and so of the time.
 */
export function tierLayout(tiers: readonly Vertex[][], share: number): void {
  const vertices = tiers.flat();
  const columns = Math.max(leastColumns, Math.ceil(1.5 * Math.sqrt(vertices.length)));
  const rowsOf = (tier: readonly Vertex[]): number => Math.ceil(tier.length / columns);

  // Until the rows are set, y is the number of the tier.
  for (const [y, tier] of tiers.entries()) for (const vertex of tier) vertex.y = y;
  const lines = tiers.map((tier): Line => ({ blocks: blocksOf(tier), pitch: gap.column / rowsOf(tier) }));
  const random = new SeededRandom(1);
  const tries = Math.min(starts.most, vertices.length, (share * starts.verticesInAll) / vertices.length);
  let best = { slant: Infinity, xs: [0] };
  for (let start = 0; start < tries; start++) {
    for (const [x, vertex] of walk(at(vertices, start), random).entries()) vertex.x = x;
    for (const { blocks } of lines) blocks.sort((a, b) => at(a, 0).x - at(b, 0).x);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (const line of lines) lineUp(line, "above");
      for (const line of lines.toReversed()) lineUp(line, "below");
    }
    const slant = slantOf(vertices);
    if (slant < best.slant) best = { slant, xs: vertices.map(({ x }) => x) };
  }
  for (const [index, vertex] of vertices.entries()) vertex.x = at(best.xs, index);

  // Links that run nearly level cannot be told apart, so a wide drawing gets taller gaps.
  const goodHeight = (boundsOf(vertices).width * windowSize.height) / windowSize.width;
  const tierGap = Math.max(gap.tier, goodHeight / (1.5 * tiers.length));
  let top = 0;
  for (const tier of tiers) {
    const rows = rowsOf(tier);
    for (const [index, vertex] of tier.sort(leftToRight).entries()) vertex.y = top + (index % rows) * gap.row;
    top += (rows - 1) * gap.row + tierGap;
  }
}

const leftToRight = (a: Vertex, b: Vertex): number => a.x - b.x;

/** Depth first, so that what hangs together starts side by side. */
function walk(start: Vertex, random: SeededRandom): Vertex[] {
  const visited = new Set<Vertex>();
  const waiting = [start];
  for (let vertex = waiting.pop(); vertex; vertex = waiting.pop()) {
    if (visited.has(vertex)) continue;
    visited.add(vertex);
    const { neighbours } = vertex;
    const first = random.below(neighbours.length);
    for (const index of neighbours.keys()) waiting.push(at(neighbours, (first + index) % neighbours.length));
  }
  return [...visited];
}

/** How far the links run sideways. It follows the number of crossings, and is much quicker to count. */
function slantOf(vertices: readonly Vertex[]): number {
  let slant = 0;
  for (const { x, y, neighbours } of vertices) {
    for (const other of neighbours) slant += Math.abs(other.x - x) * (other.y === y ? levelLinkWeight : 1);
  }
  return slant;
}
