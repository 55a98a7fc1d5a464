import type { Change } from "../../shared/model/changes.ts";
import { type Id, newElement, newLink } from "../../shared/model/records.ts";
import { at } from "../layout/graph.ts";
import { decodeText } from "./decode-text.ts";
import { checkFileSize } from "./file-refusal.ts";
import { readAnyFormat } from "./formats.ts";
import type { ExistingLink, ImportPlan, ImportRequest } from "./import-request.ts";
import { type FileEdge, NetworkBuilder } from "./network-builder.ts";
import { placeNodes } from "./place-nodes.ts";
import { withUniqueNames } from "./unique-names.ts";

/** The changes that bring a file onto the map. It changes nothing itself, and always answers the same. */
export function planImport({ name, bytes, mode, existing, firstFreeId }: ImportRequest): ImportPlan {
  checkFileSize(name, bytes);
  const builder = new NetworkBuilder(name);
  readAnyFormat(name, decodeText(bytes, name), builder);
  const network = builder.finish();
  const nodes = withUniqueNames(network.nodes, builder.warnings);

  const keptElements = mode === "merge" ? [...existing.elements] : [];
  const keptLinks = mode === "merge" ? [...existing.links] : [];
  const keptByName = new Map(keptElements.map((element) => [element.name, element]));
  const matches = nodes.map((node) => keptByName.get(node.name));

  let nextId = firstFreeId;
  const ids = matches.map((match) => match?.id ?? nextId++);
  const edges = network.edges.map((edge) => ({ ...edge, from: at(ids, edge.from), to: at(ids, edge.to) }));
  const newEdges = edgesBeyond(keptLinks, edges);
  const added = { elements: nextId - firstFreeId, links: newEdges.length };
  builder.checkRoom("elements", keptElements.length + added.elements);
  builder.checkRoom("links", keptLinks.length + added.links);

  const positions = placeNodes(
    { nodes, edges: network.edges, matches, occupied: keptElements },
    builder.warnings,
  );
  const changes = mode === "replace" ? removalOf(existing) : [];
  nodes.forEach(({ name, type, properties }, index) => {
    if (matches[index]) return;
    const record = newElement({ id: at(ids, index), name, ...type, ...at(positions, index), properties });
    changes.push({ op: "add", kind: "element", record });
  });
  for (const edge of newEdges)
    changes.push({ op: "add", kind: "link", record: newLink({ id: nextId++, ...edge }) });

  const warnings = builder.warnings.lines();
  return { changes, answer: { ok: true, elements: nodes.length, links: edges.length, added, warnings } };
}

function removalOf({ elements, links }: ImportRequest["existing"]): Change[] {
  return [
    ...Array.from(links, ({ id }): Change => ({ op: "remove", kind: "link", id })),
    ...Array.from(elements, ({ id }): Change => ({ op: "remove", kind: "element", id })),
  ];
}

/** Each link on the map accounts for one edge between the same two elements, in either direction. */
function edgesBeyond(links: readonly ExistingLink[], edges: readonly FileEdge[]): FileEdge[] {
  const pairOf = (from: Id, to: Id): string => (from < to ? `${from} ${to}` : `${to} ${from}`);
  const unclaimed = new Map<string, number>();
  for (const { from, to } of links)
    unclaimed.set(pairOf(from, to), (unclaimed.get(pairOf(from, to)) ?? 0) + 1);
  return edges.filter(({ from, to }) => {
    const count = unclaimed.get(pairOf(from, to));
    if (count) unclaimed.set(pairOf(from, to), count - 1);
    return !count;
  });
}
