import { limits } from "../../shared/limits.ts";
import type { FileNode } from "./describe-node.ts";
import { firstCharacters, mendName } from "./mend-text.ts";
import type { Warnings } from "./warnings.ts";

export interface NamedNode extends FileNode {
  readonly name: string;
}

const longestStem = limits.nameCharacters - ` (${2 * limits.elements})`.length;

/**
 * Gives each node a name of its own. Names depend on the file alone, so a second import finds them again.
 * Repeats become `web-3 (2)`: `web-4`, as for a duplicate on the map, would claim to be another device.
 */
export function withUniqueNames(nodes: readonly FileNode[], warnings: Warnings): NamedNode[] {
  const wishes = nodes.map((node) => ({ node, wish: node.label || mendName(node.id, warnings) || "node" }));

  // Labels are reserved first, then ids, so that no made-up name takes one that the file really has.
  const owners = new Map<string, FileNode>();
  for (const node of nodes) if (node.label && !owners.has(node.label)) owners.set(node.label, node);
  const hasLabels = owners.size > 0;
  for (const { node, wish } of wishes) if (!owners.has(wish)) owners.set(wish, node);

  const lastNumbers = new Map<string, number>();
  return wishes.map(({ node, wish }) => {
    if (hasLabels && !node.label) warnings.add("Nodes without a label, named after their id", wish);
    if (owners.get(wish) === node) return { ...node, name: wish };

    const stem = firstCharacters(wish, longestStem);
    let number = (lastNumbers.get(stem) ?? 1) + 1;
    while (owners.has(`${stem} (${number})`)) number++;
    lastNumbers.set(stem, number);
    const name = `${stem} (${number})`;
    warnings.add("Repeated labels that were numbered", name);
    return { ...node, name };
  });
}
