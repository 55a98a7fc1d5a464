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
  /** The elements of which the file knows nothing but that its links name them. */
  readonly onlyNamed?: ReadonlySet<string>;
  /** Where the elements go, given where their namesakes are. Without it they go where they say. */
  place?(matches: readonly (Position | undefined)[], occupied: readonly Position[]): Position[];
}

export function incomingFrom({ nodes, edges, described }: FileNetwork, warnings: Warnings): Incoming {
  const named = withUniqueNames(nodes, warnings);
  const elements = named.map(
    ({ name, type, state, usage, properties }, id): ElementRecord =>
      newElement({ id, name, ...type, state, usage, x: 0, y: 0, properties }),
  );
  const links = edges.map((edge, index): LinkRecord => newLink({ id: nodes.length + index, ...edge }));
  return {
    elements,
    links,
    onlyNamed: new Set(named.slice(described).map(({ name }) => name)),
    place: (matches, occupied) => placeNodes({ nodes: named, edges, matches, occupied }, warnings),
  };
}
