import type { Position } from "../../shared/model/geometry.ts";
import { arrange, type Site } from "../layout/arrange.ts";
import { boundsOf } from "../layout/bounds.ts";
import { at, type Edge } from "../layout/graph.ts";
import { projectionFor } from "../layout/projection.ts";
import { roomsBetween } from "../layout/spatial-hash.ts";
import type { NamedNode } from "./unique-names.ts";
import type { Warnings } from "./warnings.ts";

interface Placement {
  readonly nodes: readonly NamedNode[];
  readonly edges: readonly Edge[];
  /** For each node, where its namesake already is on the map. */
  readonly matches: readonly (Position | undefined)[];
  readonly occupied: readonly Position[];
}

/** Chooses which of a file's coordinates to go by, has the nodes arranged, and reports what that changed. */
export function placeNodes({ nodes, edges, matches, occupied }: Placement, warnings: Warnings): Position[] {
  const onGlobe = nodes.flatMap((node) => node.onGlobe ?? []);
  const onPlane = nodes.flatMap((node) => node.onPlane ?? []);
  // Where a file has both, x and y are mostly some tool's automatic layout, and geography says more.
  const isGeographic = onGlobe.length > 0 && 2 * onGlobe.length >= onPlane.length;
  const project = projectionFor(onGlobe);
  const given = nodes.map((node) => (isGeographic ? node.onGlobe && project(node.onGlobe) : node.onPlane));
  const hasDrawing = isDrawing(given);

  const sites = given.map(
    (drawn, index): Site => ({ drawn: hasDrawing ? drawn : undefined, fixed: matches[index] }),
  );
  const arranged = arrange({ sites, edges, occupied, isGeographic });

  nodes.forEach(({ name }, index) => {
    if (!hasDrawing || matches[index]) return;
    const { position, wanted } = at(arranged, index);
    if (!given[index]) warnings.add("Nodes without coordinates, placed by their links", name);
    else if (roomsBetween(position, wanted) > 0.1) warnings.add("Nodes moved to make room for icons", name);
  });
  return arranged.map(({ position }) => position);
}

/** Tools that never laid a graph out put all its nodes on one spot. */
function isDrawing(given: readonly (Position | undefined)[]): boolean {
  const positions = given.filter((position) => position !== undefined);
  if (positions.length < 2) return positions.length === 1;
  const { width, height } = boundsOf(positions);
  return Math.max(width, height) > 1e-9;
}
