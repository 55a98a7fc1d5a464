import { limits } from "../../shared/limits.ts";
import type { Refusal } from "../../shared/refusal.ts";
import type { Edge } from "../layout/graph.ts";
import { type Attribute, Attributes, textAttribute } from "./attributes.ts";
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
  /** The nodes after this many are only named by edges. */
  readonly described: number;
}

interface UnresolvedEdge extends EdgeDescription {
  readonly source: string;
  readonly target: string;
  readonly place: Place;
}

const mostData = 2 * limits.importBytes;
const sizeOfAttribute = 16;
const mostAttributes = 16_384;

export const groupWarning = "Groups that became elements beside their members";

/** What a format's reader writes to. It holds the rules that all formats share, and refuses at once. */
export class NetworkBuilder {
  readonly warnings = new Warnings();
  readonly #fileName: string;
  readonly #nodes: FileNode[] = [];
  readonly #seen = new Map<string, { readonly index: number; readonly line: number }>();
  readonly #edges: UnresolvedEdge[] = [];

  /** Names that links give, with where each first stands. */
  readonly #mentioned = new Map<string, Place>();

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

  /** For a file without ids. Where a name is repeated, links lead to its first bearer. */
  addNamedNode(name: string, attributes: readonly Attribute[], place: Place): void {
    this.addNode(this.#seen.has(name) ? `${name}\0${place.line}` : name, attributes, place);
  }

  /** An end that the file does not describe is the element of that name on the map, or a new one. */
  addNamedEdge(source: string, target: string, attributes: readonly Attribute[], place: Place): void {
    for (const name of [source, target]) if (!this.#mentioned.has(name)) this.#mentioned.set(name, place);
    this.checkRoom("elements", this.#mentioned.size, place);
    this.addEdge(source, target, attributes, place);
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

  /** For readers that gather the attributes of one node or edge. */
  checkWidth(count: number, place: Place): void {
    if (count <= mostAttributes) return;
    const cause = `A node or an edge can have at most ${mostAttributes.toLocaleString("en")} values.`;
    throw limitRefusal(this.#fileName, cause, place);
  }

  finish(): Incoming {
    if (this.#exact) return this.#exact;
    const described = this.#nodes.length;
    for (const [name, place] of this.#mentioned) {
      if (!this.#seen.has(name)) this.addNode(name, [textAttribute("label", name)], place);
    }
    // Replacing the map with nothing is far more often a wrong file than a wish.
    if (this.#nodes.length === 0) {
      throw this.refusal(["The file holds no nodes.", ...this.warnings.lines()].join(" "));
    }
    const edges = this.#edges.map(({ source, target, place, ...description }) => ({
      from: this.#indexOf(source, place),
      to: this.#indexOf(target, place),
      ...description,
    }));
    return incomingFrom({ nodes: this.#nodes, edges, described }, this.warnings);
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
