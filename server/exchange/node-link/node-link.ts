import type { Format } from "../format.ts";
import type { NetworkBuilder } from "../network-builder.ts";
import { JsonReader, type Scalar } from "./json-reader.ts";
import { type Item, readItem, readReference } from "./node-link-item.ts";

export const nodeLink: Format = {
  name: "node-link JSON",
  extensions: [".json"],
  recognises: (text) => /^\s*\{\s*"/.test(text) && /"nodes"\s*:/i.test(text),
  read: (text, network) => new NodeLinkReader(text, network).read(),
};

interface Link extends Item {
  readonly ends: readonly [Scalar, Scalar];
}

class NodeLinkReader {
  readonly #json: JsonReader;
  readonly #network: NetworkBuilder;
  readonly #ids: string[] = [];
  readonly #idsByName = new Map<string, string>();
  readonly #links: Link[] = [];

  constructor(text: string, network: NetworkBuilder) {
    this.#json = new JsonReader(text, (cause, place) => network.refusal(cause, place));
    this.#network = network;
  }

  read(): void {
    const json = this.#json;
    const wanted = 'Node-link JSON is an object with a list "nodes", and a list "links" or "edges".';
    if (json.peek() === "[") throw this.#network.refusal(wanted, json.place());
    json.object((key) => {
      const list = key.toLowerCase();
      if (list === "nodes") json.array(() => this.#node());
      else if (["links", "edges"].includes(list) && json.peek() !== "n") json.array(() => this.#link());
      else if (list === "adjacency")
        throw this.#network.refusal(`This is an adjacency list. ${wanted}`, json.place());
      else json.scalar();
    });
    json.end();
    if (this.#ids.length === 0) throw this.#network.refusal(`The file holds no nodes. ${wanted}`);

    const idOf = this.#wayOfReference();
    for (const { ends, attributes, place } of this.#links) {
      this.#network.addEdge(idOf(ends[0]), idOf(ends[1]), attributes, place);
    }
  }

  #node(): void {
    const { place, references, attributes } =
      this.#json.peek() === "{" ? readItem(this.#json, ["id"], this.#network) : this.#bareNode();
    const named = (key: string): string | undefined => attributes.find(({ name }) => name === key)?.text;
    const id = references.get("id")?.text ?? named("key") ?? String(this.#ids.length);
    this.#network.addNode(id, attributes, place);
    this.#ids.push(id);
    const name = named("name") ?? named("label");
    if (name !== undefined && !this.#idsByName.has(name)) this.#idsByName.set(name, id);
  }

  #bareNode(): Item {
    const place = this.#json.place();
    const id = readReference(this.#json);
    return { place, references: new Map(id?.text ? [["id", id]] : []), attributes: [] };
  }

  #link(): void {
    const item = readItem(this.#json, ["source", "target", "from", "to"], this.#network);
    const end = (key: string, otherKey: string): Scalar => {
      const reference = item.references.get(key) ?? item.references.get(otherKey);
      if (!reference) throw this.#network.refusal(`This link has no '${key}'.`, item.place);
      return reference;
    };
    const count = this.#links.push({ ...item, ends: [end("source", "from"), end("target", "to")] });
    this.#network.checkRoom("links", count, item.place);
  }

  /** One way holds for a whole file: ids, else names, else positions in the list of nodes, as d3 has it. */
  #wayOfReference(): (end: Scalar) => string {
    const ids = new Set(this.#ids);
    const ends = this.#links.flatMap((link) => link.ends);
    if (ends.every(({ text }) => ids.has(text))) return ({ text }) => text;
    if (
      ends.every(({ isString }) => isString) &&
      !ends.some(({ text }) => ids.has(text) && !this.#idsByName.has(text))
    ) {
      return ({ text }) => this.#idsByName.get(text) ?? text;
    }
    if (ends.some(({ isString }) => isString)) return ({ text }) => text;

    // Where ids are numbers too, a link to a missing node must not make all the others mean something else.
    const idsAreNumbers = ends.some(({ text }) => ids.has(text));
    if (idsAreNumbers && !ends.every(({ text }) => Number(text) in this.#ids)) return ({ text }) => text;
    if (idsAreNumbers) {
      this.#network.warnings.note(
        "Not every link's end is a node's id, so all were read as positions in the list of nodes.",
      );
    }
    return ({ text }) => this.#ids[Number(text)] ?? text;
  }
}
