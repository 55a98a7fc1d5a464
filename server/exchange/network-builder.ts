import { limits } from "../../shared/limits.ts";
import type { Refusal } from "../../shared/refusal.ts";
import type { Edge } from "../layout/graph.ts";
import { type Attribute, Attributes } from "./attributes.ts";
import { describeEdge, type EdgeDescription } from "./describe-edge.ts";
import { describeNode, type FileNode } from "./describe-node.ts";
import { checkExact, type ExactNetwork } from "./exact-network.ts";
import { excerpt, fileRefusal, limitRefusal, type Place } from "./file-refusal.ts";
import { type Incoming, incomingFrom } from "./incoming.ts";
import { Warnings } from "./warnings.ts";

export type FileEdge = Edge & EdgeDescription;

/** What a file holds, in any format. Edges name their ends by index into `nodes`. */
export interface FileNetwork {
  readonly nodes: readonly FileNode[];
  readonly edges: readonly FileEdge[];
  readonly hasOnlyLinks: boolean;
}

interface UnresolvedEdge extends EdgeDescription {
  readonly source: string;
  readonly target: string;
  readonly place: Place;
}

const mostData = 2 * limits.importBytes;
const sizeOfAttribute = 16;

/** What a format's reader writes to. It holds the rules that all formats share, and refuses at once. */
export class NetworkBuilder {
  readonly warnings = new Warnings();
  readonly #fileName: string;
  readonly #nodes: FileNode[] = [];
  readonly #seen = new Map<string, { readonly index: number; readonly line: number }>();
  readonly #edges: UnresolvedEdge[] = [];

  #dataSize = 0;
  #exact: ExactNetwork | undefined;

  constructor(fileName: string) {
    this.#fileName = fileName;
  }

  refusal(cause: string, place?: Place): Refusal {
    return fileRefusal(this.#fileName, cause, place);
  }

  addNode(id: string, attributes: readonly Attribute[], place: Place): void {
    this.checkRoom("elements", this.#nodes.length + 1, place);
    const other = this.#seen.get(id);
    if (other) {
      throw this.refusal(`The node on line ${other.line} also has the id ${excerpt(id)}.`, place);
    }
    this.#seen.set(id, { index: this.#nodes.length, line: place.line });
    this.#nodes.push(describeNode(id, this.#admit(attributes, place), this.warnings));
  }

  /** An edge may come before its nodes. */
  addEdge(source: string, target: string, attributes: readonly Attribute[], place: Place): void {
    this.checkRoom("links", this.#edges.length + 1, place);
    this.#edges.push({
      source,
      target,
      place,
      ...describeEdge(this.#admit(attributes, place), this.warnings),
    });
  }

  /** In place of nodes and edges, for a format that holds the map's own records. */
  keepExactly(network: ExactNetwork): void {
    this.checkRoom("elements", network.elements.length);
    this.checkRoom("links", network.links.length);
    checkExact(network, (cause, place) => this.refusal(cause, place));
    this.#exact = network;
  }

  checkRoom(what: "elements" | "links", count: number, place?: Place): void {
    if (count <= limits[what]) return;
    const cause = `A map can hold at most ${limits[what].toLocaleString("en")} ${what}, and this import would make more.`;
    throw limitRefusal(this.#fileName, cause, place);
  }

  finish(): Incoming {
    if (this.#exact) return this.#exact;
    // Replacing the map with nothing is far more often a wrong file than a wish.
    if (this.#nodes.length === 0) throw this.refusal("The file holds no nodes.");
    const edges = this.#edges.map(({ source, target, place, label, capacity }) => ({
      from: this.#indexOf(source, place),
      to: this.#indexOf(target, place),
      label,
      capacity,
    }));
    return incomingFrom({ nodes: this.#nodes, edges, hasOnlyLinks: false }, this.warnings);
  }

  /** A default or a long heading is copied to every node, so a small file could stand for endless data. */
  #admit(attributes: readonly Attribute[], place: Place): Attributes {
    for (const { name, text } of attributes) this.#dataSize += name.length + text.length + sizeOfAttribute;
    if (this.#dataSize <= mostData) return new Attributes(attributes);
    const cause = `Nodes and edges can have at most ${mostData / 2 ** 20} MiB of data, counting defaults for each.`;
    throw limitRefusal(this.#fileName, cause, place);
  }

  #indexOf(id: string, place: Place): number {
    const node = this.#seen.get(id);
    if (!node) throw this.refusal(`This edge leads to ${excerpt(id)}, but no node has that id.`, place);
    return node.index;
  }
}
