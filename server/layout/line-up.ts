import { at, type Vertex } from "./graph.ts";

/** One tier, whose vertices all have the same y. */
export interface Line {
  /** From left to right. Those that are linked to each other stay together, or their link would run through others. */
  readonly blocks: Vertex[][];
  /** The least distance from one vertex to the next. */
  readonly pitch: number;
}

type Side = "above" | "below";

export function blocksOf(tier: readonly Vertex[]): Vertex[][] {
  const left = new Set(tier);
  return Array.from(left, (first) => {
    const block = [first];
    left.delete(first);
    for (const vertex of block)
      for (const other of vertex.neighbours) if (left.delete(other)) block.push(other);
    return block;
  });
}

/** Sorts a line by where its vertices want to be, and puts them as near to that as the pitch allows. */
export function lineUp({ blocks, pitch }: Line, side: Side): void {
  // No wish depends on the line itself, so each can be noted in place.
  const ranked = blocks.map((block) => {
    let sum = 0;
    for (const vertex of block) {
      vertex.x = wishOf(vertex, side);
      sum += vertex.x;
    }
    return { block: block.sort((a, b) => a.x - b.x), x: sum / block.length };
  });
  const vertices: Vertex[] = [];
  for (const [index, { block }] of ranked.sort((a, b) => a.x - b.x).entries()) {
    blocks[index] = block;
    for (const vertex of block) vertices.push(vertex);
  }
  spread(vertices, pitch);
}

/** The middle of its neighbours on that side. */
function wishOf({ x, y, neighbours }: Vertex, side: Side): number {
  let sum = 0;
  let count = 0;
  for (const other of neighbours) {
    if (side === "above" ? other.y >= y : other.y <= y) continue;
    sum += other.x;
    count++;
  }
  return count > 0 ? sum / count : x;
}

/** Runs that would overlap are pooled, and share the mean of their wishes. */
function spread(vertices: readonly Vertex[], pitch: number): void {
  const runs: { sum: number; count: number }[] = [];
  vertices.forEach(({ x }, index) => {
    const run = { sum: x - index * pitch, count: 1 };
    for (let last = runs.at(-1); last && last.sum / last.count > run.sum / run.count; last = runs.at(-1)) {
      run.sum += last.sum;
      run.count += last.count;
      runs.pop();
    }
    runs.push(run);
  });
  let index = 0;
  for (const { sum, count } of runs) {
    for (const end = index + count; index < end; index++) at(vertices, index).x = sum / count + index * pitch;
  }
}
