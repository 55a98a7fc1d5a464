/** Says what could not be saved or read, and by which way a variable reaches it. */
import { containers } from "./containers.ts";
import { type Field, type Graph, indexIn, partNamesOf, type Root } from "./format.ts";

export class Loss {
  constructor(readonly reason: string) {}
}

/** By the number of the object. */
export type Losses = ReadonlyMap<number, Loss>;

const mostWarnings = 20;
const stepsAtEachEnd = 4;
const longestKey = 40;

type Arrival = { readonly root: Root } | { readonly from: number; readonly part: number };

/** @param others warnings of another kind, which come first and count towards the limit */
export function warningsFor(
  graph: Graph,
  losses: Losses,
  titleOf: (root: Root) => string,
  others: readonly string[] = [],
): string[] {
  const arrivals = losses.size > 0 ? shortestWays(graph, losses) : new Map<number, Arrival>();
  const reached = [...losses].filter(([index]) => arrivals.has(index));
  const described = reached
    .slice(0, mostWarnings)
    .map(([index, { reason }]) => `${pathTo(index, graph, arrivals, titleOf)}: ${reason}.`);
  const warnings = [...others, ...described].slice(0, mostWarnings);
  const untold = others.length + reached.length - warnings.length;
  return untold > 0 ? [...warnings, `… and ${untold.toLocaleString("en")} more.`] : warnings;
}

function shortestWays({ roots, objects }: Graph, losses: Losses): Map<number, Arrival> {
  const arrivals = new Map<number, Arrival>();
  const arrive = (field: Field | undefined, arrival: Arrival): void => {
    const index = indexIn(field);
    if (index !== undefined && !arrivals.has(index)) arrivals.set(index, arrival);
  };
  for (const root of roots) arrive(root[3], { root });
  for (const from of arrivals.keys()) {
    const record = objects[from];
    if (!Array.isArray(record) || record[0] === "outsider" || losses.has(from)) continue;
    for (let part = 0; part < record.length - 1; part++) arrive(record[part + 1], { from, part });
  }
  return arrivals;
}

function pathTo(
  index: number,
  graph: Graph,
  arrivals: ReadonlyMap<number, Arrival>,
  titleOf: (root: Root) => string,
): string {
  const backwards: (string | undefined)[] = [];
  let arrival = arrivals.get(index);
  for (; arrival && "from" in arrival; arrival = arrivals.get(arrival.from)) {
    backwards.push(stepTo(arrival.part, graph.objects[arrival.from] as Field[], graph));
  }
  const steps = [arrival && titleOf(arrival.root), ...backwards.reverse()].filter(Boolean);
  if (steps.length > 2 * stepsAtEachEnd + 1)
    steps.splice(stepsAtEachEnd, steps.length - 2 * stepsAtEachEnd, "…");
  return steps.join(", ");
}

function stepTo(part: number, record: Field[], graph: Graph): string | undefined {
  const [tag] = record;
  const shape = typeof tag === "number" ? graph.shapes[tag] : undefined;
  if (!shape) {
    const key = String(tag).endsWith("Table") && part % 2 === 1 ? printKey(record[part], graph) : undefined;
    return key === undefined ? containers.get(String(tag))?.stepTo(part) : `at ${key}`;
  }
  const name = partNamesOf(shape)[part];
  if ("source" in shape) return name === "self" ? "the block's self" : `the block's variable ${name}`;
  // To its users, a collection holds its elements itself.
  const held = graph.objects[indexIn(record[part + 1]) ?? -1];
  const isStorage = Array.isArray(held) && held[0] !== "array" && containers.has(String(held[0]));
  return isStorage ? undefined : `slot ${name}`;
}

/** Only symbols, strings and integers, which need no message to print. */
function printKey(key: Field | undefined, { objects }: Graph): string | undefined {
  if (typeof key === "string") return `#${key.slice(0, longestKey)}`;
  if (typeof key === "number" && key % 2 === 0) return String(key / 2);
  const record = objects[indexIn(key) ?? -1];
  return typeof record === "string" ? `'${record.slice(0, longestKey)}'` : undefined;
}
