import type { Position } from "../../shared/model/geometry.ts";
import type { ElementRecord, LinkRecord } from "../../shared/model/records.ts";
import { newElement, newLink } from "../../shared/model/records.ts";
import type { ExactNetwork } from "./exact-network.ts";
import type { FileNetwork } from "./network-builder.ts";
import { placeNodes } from "./place-nodes.ts";
import { withUniqueNames } from "./unique-names.ts";
import type { Warnings } from "./warnings.ts";

/** A file's network as records with ids of the file's own, whether it gave them exactly or described them. */
export interface Incoming extends ExactNetwork {
  /** The file is a list of links, and knows nothing of its elements but their names. */
  readonly hasOnlyLinks?: boolean;
  /** Where the elements go, given where their namesakes are. Without it they go where they say. */
  place?(matches: readonly (Position | undefined)[], occupied: readonly Position[]): Position[];
}

export function incomingFrom({ nodes, edges, hasOnlyLinks }: FileNetwork, warnings: Warnings): Incoming {
  const named = withUniqueNames(nodes, warnings);
  const elements = named.map(
    ({ name, type, properties }, id): ElementRecord =>
      newElement({ id, name, ...type, x: 0, y: 0, properties }),
  );
  const links = edges.map((edge, index): LinkRecord => newLink({ id: nodes.length + index, ...edge }));
  return {
    elements,
    links,
    hasOnlyLinks,
    place: (matches, occupied) => placeNodes({ nodes: named, edges, matches, occupied }, warnings),
  };
}
