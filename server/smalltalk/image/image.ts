/**
 * The snapshot of the Smalltalk's variables, as one graph of objects. Code is stored elsewhere, so classes and
 * slots go by name. Neither writing nor reading runs any Smalltalk, so no method can spoil or stall them.
 */
import { nil } from "../runtime/values.ts";
import { workspaces } from "../runtime/workspaces.ts";
import { parseGraph } from "./format.ts";
import { GraphReader } from "./graph-reader.ts";
import { GraphWriter } from "./graph-writer.ts";
import { warningsFor } from "./losses.ts";
import type { Outsiders } from "./outsiders.ts";
import { assignerOf, liveRoots, titleOf } from "./roots.ts";

export type { Outsiders };

/** The same graph gives the same text. What cannot be saved is named in a warning, and is nil when read. */
export function writeImage(outsiders: Outsiders): { text: string; objects: number; warnings: string[] } {
  const users = new Map(Array.from(workspaces, ([user, variables]) => [variables, user]));
  const { graph, losses } = new GraphWriter(outsiders, users).write(liveRoots());
  const warnings = warningsFor(graph, losses, titleOf);
  return { text: JSON.stringify(graph), objects: graph.objects.length, warnings };
}

/**
 * Reads into a freshly booted Smalltalk whose stored code has loaded.
 * @throws Refusal for a damaged or newer text, with no variable changed
 */
export function readImage(text: string, outsiders: Outsiders): { warnings: string[] } {
  const graph = parseGraph(text);
  const reader = new GraphReader(graph, outsiders);
  const variables = graph.roots.map((root) => ({
    root,
    assign: assignerOf(root),
    value: reader.valueIn(root[3]),
  }));
  const roots = variables.filter(({ assign }) => assign).map(({ root }) => root);
  const dropped = variables
    .filter(({ assign }) => !assign)
    .map(({ root }) => `${titleOf(root)}: the classes have changed, and it has no place any more.`);
  const warnings = warningsFor({ ...graph, roots }, reader.losses, titleOf, dropped);
  for (const { assign, value } of variables) assign?.(value ?? nil);
  return { warnings };
}
