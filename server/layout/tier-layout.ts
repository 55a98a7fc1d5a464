import { elementRoom } from "../../shared/model/geometry.ts";
import { boundsOf, windowSize } from "./bounds.ts";
import { at, type Vertex } from "./graph.ts";

const gap = { column: elementRoom.width + 20, row: elementRoom.height + 10, tier: 1.6 * elementRoom.height };
const leastColumns = 14;
const sweeps = 6;

/**
 * Draws tiers one below the other. Sweeps down and up move each vertex to the middle of its neighbours,
 * which undoes most crossings. A wide tier is wrapped into staggered rows that keep its order.
 */
export function tierLayout(tiers: readonly Vertex[][]): void {
  const vertices = tiers.flat();
  const columns = Math.max(leastColumns, Math.ceil(1.5 * Math.sqrt(vertices.length)));
  const rowsOf = (tier: readonly Vertex[]): number => Math.ceil(tier.length / columns);
  const settle = (tier: Vertex[], side: Side): void => lineUp(tier, side, gap.column / rowsOf(tier));

  // Until the rows are set, y is the number of the tier.
  for (const [y, tier] of tiers.entries()) for (const vertex of tier) vertex.moveTo({ x: 0, y });
  for (let sweep = 0; sweep < sweeps && tiers.length > 1; sweep++) {
    for (const tier of tiers) settle(tier, "above");
    for (const tier of tiers.toReversed()) settle(tier, "below");
  }
  if (tiers.length === 1) settle(at(tiers, 0), "above");

  // Links that run nearly level cannot be told apart, so a wide drawing gets taller gaps.
  const goodHeight = (boundsOf(vertices).width * windowSize.height) / windowSize.width;
  const tierGap = Math.max(gap.tier, goodHeight / (1.5 * tiers.length));
  let top = 0;
  for (const tier of tiers) {
    const rows = rowsOf(tier);
    for (const [index, vertex] of tier.entries()) vertex.y = top + (index % rows) * gap.row;
    top += (rows - 1) * gap.row + tierGap;
  }
}

type Side = "above" | "below";

/** Sorts a tier by where its vertices want to be, and puts them as near to that as the pitch allows. */
function lineUp(tier: Vertex[], side: Side, pitch: number): void {
  const wishes = tier.map((vertex) => ({ vertex, x: wishOf(vertex, side) })).sort((a, b) => a.x - b.x);
  // Runs that would overlap are pooled, and share the mean of their wishes.
  const runs: { sum: number; count: number }[] = [];
  for (const [index, { vertex, x }] of wishes.entries()) {
    tier[index] = vertex;
    const run = { sum: x - index * pitch, count: 1 };
    for (let last = runs.at(-1); last && last.sum / last.count > run.sum / run.count; last = runs.at(-1)) {
      run.sum += last.sum;
      run.count += last.count;
      runs.pop();
    }
    runs.push(run);
  }
  let index = 0;
  for (const { sum, count } of runs) {
    for (const end = index + count; index < end; index++) at(tier, index).x = sum / count + index * pitch;
  }
}

/** Neighbours in its own tier count too, or their link would run through those between. */
function wishOf(vertex: Vertex, side: Side): number {
  const guides = vertex.neighbours.filter(({ y }) => (side === "above" ? y <= vertex.y : y >= vertex.y));
  if (guides.every(({ y }) => y === vertex.y)) guides.push(vertex);
  return guides.reduce((sum, { x }) => sum + x, 0) / guides.length;
}
