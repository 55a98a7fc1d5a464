/** Blocks that are kept in records, such as a rule's. Each has a copy of all that it captured. */
import { Refusal } from "../../../shared/refusal.ts";
import { describeBlock } from "../runtime/blocks.ts";
import type { Block } from "../runtime/values.ts";
import { type Graph, parseGraph, refuseAsDamaged } from "./format.ts";
import { GraphReader } from "./graph-reader.ts";
import { GraphWriter } from "./graph-writer.ts";
import { type Losses, warningsFor } from "./losses.ts";
import type { Outsiders } from "./outsiders.ts";

export interface StoredBlock {
  readonly source: string;
  /** A graph whose first object is the block, with its source left out. */
  readonly captured: string;
}

const mostKilobytes = 64;

/**
 * Workspace variables are copied too, so a later assignment to one does not reach the stored block.
 * @throws Refusal that names the variable which cannot be stored
 */
export function storeBlock(block: Block, outsiders: Outsiders): StoredBlock {
  const { graph, losses } = new GraphWriter(outsiders).write([["block", "", "", block]]);
  refuseLosses("This block cannot be stored", graph, losses);
  const stored = { source: describeBlock(block).source, captured: JSON.stringify(withSource(graph, "")) };
  const kilobytes = Math.ceil(Buffer.byteLength(stored.source + stored.captured) / 1024);
  if (kilobytes <= mostKilobytes) return stored;
  const names = [...describeBlock(block).captured.keys()].join(", ");
  const size = `${kilobytes} kB${names && ` with what it captures (${names})`}, and the limit is ${mostKilobytes} kB`;
  const advice = "Keep large data in a global, and long code in a method.";
  throw new Refusal("LimitExceeded", `This block cannot be stored: it takes ${size}. ${advice}`);
}

/**
 * Each call compiles the source, and makes a new copy of what was captured.
 * @throws Refusal if something that the block captured is gone, such as a class
 */
export function reviveBlock({ source, captured }: StoredBlock, outsiders: Outsiders): Block {
  const graph = withSource(parseGraph(captured), source);
  const reader = new GraphReader(graph, outsiders);
  refuseLosses("This stored block cannot run", graph, reader.losses);
  const block = reader.valueIn(graph.roots[0]?.[3]);
  return typeof block === "function" ? block : refuseAsDamaged("they hold no block");
}

function withSource(graph: Graph, source: string): Graph {
  return {
    ...graph,
    shapes: graph.shapes.map((shape, index) => (index === 0 ? { ...shape, source } : shape)),
  };
}

function refuseLosses(heading: string, graph: Graph, losses: Losses): void {
  const [warning] = warningsFor(graph, losses, () => "");
  if (warning) throw new Refusal("BlockNotStorable", `${heading}: ${warning.replace(/^: /, "")}`);
}
