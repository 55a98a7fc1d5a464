import type { Attribute } from "../attributes.ts";
import { excerpt } from "../file-refusal.ts";
import type { Format } from "../format.ts";
import { groupWarning, type NetworkBuilder } from "../network-builder.ts";
import { readXml, textReader, type XmlReader, type XmlTag } from "../xml.ts";
import { attributeOf, type Key } from "./keys.ts";
import { graphicsReader } from "./yed-graphics.ts";

export const graphml: Format = {
  name: "GraphML",
  extensions: [".graphml", ".xml"],
  recognises: (text) => /^\s*</.test(text) && /<(\w+:)?graphml[\s>]/.test(text),
  read: (text, network) =>
    readXml(text, new GraphmlReader(network), (cause, place) => network.refusal(cause, place)),
};

type Domain = "node" | "edge";

/** Each method reads the element of GraphML that it is named after. */
class GraphmlReader implements XmlReader {
  readonly #network: NetworkBuilder;
  /** Some writers give one id to a key for nodes and to another for edges. */
  readonly #keys: Record<Domain, Map<string, Key>> = { node: new Map(), edge: new Map() };
  readonly #defaults: Record<Domain, Map<string, Attribute>> = { node: new Map(), edge: new Map() };
  readonly #undeclared: Record<Domain, Set<string>> = { node: new Set(), edge: new Set() };

  constructor(network: NetworkBuilder) {
    this.#network = network;
  }

  child(root: XmlTag): XmlReader {
    if (root.name === "graphml") return { child: (tag) => this.#content(tag) };
    const cause = `This is not GraphML: its root element is ${excerpt(root.name)}, not 'graphml'.`;
    throw this.#network.refusal(cause, root.place);
  }

  /** Nodes and edges count wherever they stand, so that none is lost to a slip in nesting. */
  #content(tag: XmlTag): XmlReader | undefined {
    if (tag.name === "node") return this.#node(tag);
    if (tag.name === "edge") return this.#edge(tag);
    if (tag.name === "key") return this.#key(tag);
    if (tag.name === "graph") return { child: (inner) => this.#content(inner) };
    if (!["data", "desc", "port"].includes(tag.name)) {
      this.#network.warnings.add(
        "Parts of the file that were skipped",
        `${tag.name} on line ${tag.place.line}`,
      );
    }
    return undefined;
  }

  #key(tag: XmlTag): XmlReader {
    const id = this.#required(tag, "id");
    const { for: wanted = "all", "attr.name": name = id, "attr.type": type = "string" } = tag.attributes;
    const key = { name, type: type.toLowerCase() };
    const domains = (["node", "edge"] as const).filter((domain) => wanted === domain || wanted === "all");
    for (const domain of domains) {
      if (this.#keys[domain].has(id)) {
        const fault = this.#undeclared[domain].has(id) ? "after its first use" : "twice";
        throw this.#network.refusal(`The key ${excerpt(id)} is declared ${fault}.`, tag.place);
      }
      this.#keys[domain].set(id, key);
    }
    const readDefault = textReader((text) => {
      for (const domain of domains) this.#defaults[domain].set(name, attributeOf(key, text));
    });
    return { child: (inner) => (inner.name === "default" ? readDefault : undefined) };
  }

  #node(tag: XmlTag): XmlReader {
    const id = this.#required(tag, "id");
    const item = this.#item("node", (attributes) => this.#network.addNode(id, attributes, tag.place));
    return {
      ...item,
      child: (inner) => {
        if (inner.name === "graph") this.#network.warnings.add(groupWarning, id);
        return item.child?.(inner);
      },
    };
  }

  #edge(tag: XmlTag): XmlReader {
    const source = this.#required(tag, "source");
    const target = this.#required(tag, "target");
    return this.#item("edge", (attributes) => this.#network.addEdge(source, target, attributes, tag.place));
  }

  /** What yEd draws comes before data, since it is what the author saw; data come before defaults. */
  #item(domain: Domain, add: (attributes: Attribute[]) => void): XmlReader {
    const data = new Map(this.#defaults[domain]);
    const drawn = new Map<string, Attribute>();
    return {
      child: (tag) => (tag.name === "data" ? this.#data(tag, domain, data, drawn) : this.#content(tag)),
      end: () => add([...drawn.values(), ...[...data.values()].filter(({ name }) => !drawn.has(name))]),
    };
  }

  #data(tag: XmlTag, domain: Domain, data: Map<string, Attribute>, drawn: Map<string, Attribute>): XmlReader {
    const id = this.#required(tag, "key");
    const key = this.#keys[domain].get(id) ?? this.#assumeKey(domain, id);
    const reader = textReader((text) => data.set(key.name, attributeOf(key, text)));
    reader.child = (inner) => graphicsReader(drawn).child?.(inner);
    return reader;
  }

  #assumeKey(domain: Domain, id: string): Key {
    const key = { name: id, type: "string" };
    this.#keys[domain].set(id, key);
    this.#undeclared[domain].add(id);
    this.#network.warnings.add("Undeclared keys, whose ids were taken for their names", id);
    return key;
  }

  #required({ name, attributes, place }: XmlTag, attribute: string): string {
    const value = attributes[attribute];
    if (value === undefined) throw this.#network.refusal(`This <${name}> has no '${attribute}'.`, place);
    return value;
  }
}
