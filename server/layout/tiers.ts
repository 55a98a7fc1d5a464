import { at, type Vertex } from "./graph.ts";

/** How far below the core a vertex belongs by its type alone. One without a rank follows its links. */
export type RankOf = (vertex: Vertex) => number | undefined;

interface Standing {
  readonly rank: number;
  /** How many links lie between it and the first of its rank. */
  readonly level: number;
}

/** Each candidate costs a walk through the whole graph. */
const mostSteps = 200_000;
const leastCandidates = 6;
/** Redundant cores are about as central as each other, and share neighbours. */
const twin = { remoteness: 1.05, hops: 2 } as const;

/** Sorts a connected graph into tiers, from its core down. `share` is its part of the time. */
export function tiersOf(component: readonly Vertex[], rankOf: RankOf, share: number): Vertex[][] {
  const core = coreOf(component, rankOf, share);
  const standings = new Map<Vertex, Standing>(core.map((vertex) => [vertex, { rank: 0, level: 0 }]));
  const tiersByRank: Vertex[][][] = [];
  for (const [vertex, { rank, level }] of standings) {
    tiersByRank[rank] ??= [];
    const tiers = tiersByRank[rank];
    tiers[level] ??= [];
    tiers[level].push(vertex);
    for (const neighbour of vertex.neighbours) {
      if (standings.has(neighbour)) continue;
      const own = rankOf(neighbour) ?? rank;
      standings.set(neighbour, own > rank ? { rank: own, level: 0 } : { rank, level: level + 1 });
    }
  }
  return tiersByRank.flat();
}

/** The most central of the best connected among the highest rank. */
function coreOf(component: readonly Vertex[], rankOf: RankOf, share: number): Vertex[] {
  const hubs = component.filter(({ neighbours }) => neighbours.length > 1);
  const eligible = hubs.length > 0 ? hubs : component;
  const highest = eligible.reduce((best, vertex) => Math.min(best, rankOf(vertex) ?? Infinity), Infinity);
  const candidates = eligible
    .filter((vertex) => (rankOf(vertex) ?? highest) === highest)
    .sort((a, b) => b.neighbours.length - a.neighbours.length)
    .slice(0, Math.max(leastCandidates, (share * mostSteps) / component.length))
    .map((vertex) => ({ vertex, remoteness: remotenessOf(vertex) }))
    .sort((a, b) => a.remoteness - b.remoteness);
  const best = at(candidates, 0);
  if (hubs.length === 0) return [best.vertex];
  const hops = hopsFrom(best.vertex);
  return candidates
    .filter(({ remoteness }) => remoteness <= best.remoteness * twin.remoteness)
    .map(({ vertex }) => vertex)
    .filter((vertex) => (hops.get(vertex) ?? 0) <= twin.hops);
}

function remotenessOf(vertex: Vertex): number {
  let sum = 0;
  for (const hops of hopsFrom(vertex).values()) sum += hops;
  return sum;
}

function hopsFrom(start: Vertex): Map<Vertex, number> {
  const hops = new Map([[start, 0]]);
  for (const [vertex, count] of hops) {
    for (const neighbour of vertex.neighbours) if (!hops.has(neighbour)) hops.set(neighbour, count + 1);
  }
  return hops;
}
