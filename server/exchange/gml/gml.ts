import { type Attribute, decimal, textAttribute } from "../attributes.ts";
import type { Place } from "../file-refusal.ts";
import type { Format } from "../format.ts";
import { groupWarning, type NetworkBuilder } from "../network-builder.ts";
import { type ListReader, readLists } from "./gml-lists.ts";

export const gml: Format = {
  name: "GML",
  extensions: [".gml"],
  recognises: (text) => !/^\s*[<{]/.test(text) && /(^|[\r\n])[ \t]*graph\s*\[/i.test(text.slice(0, 10_000)),
  read: (text, network) =>
    readLists(text, new GmlReader(network), (cause, place) => network.refusal(cause, place)),
};

class GmlReader implements ListReader {
  readonly #network: NetworkBuilder;
  #graphs = 0;
  #growsUpward = false;

  constructor(network: NetworkBuilder) {
    this.#network = network;
  }

  pair({ name, text }: Attribute): void {
    if (name === "Creator") this.#growsUpward = text.startsWith("Gephi");
  }

  list(key: string, place: Place): ListReader | undefined {
    if (key !== "graph") return undefined;
    if (this.#graphs++ > 0)
      throw this.#network.refusal("A second graph begins here. Import one at a time.", place);
    return { pair: (attribute) => this.pair(attribute), list: (inner, at) => this.#content(inner, at) };
  }

  #content(key: string, place: Place): ListReader | undefined {
    if (key === "node") return this.#item(place, (attributes) => this.#node(attributes, place));
    if (key === "edge") return this.#item(place, (attributes) => this.#edge(attributes, place));
    return undefined;
  }

  #item(place: Place, add: (attributes: Attribute[]) => void): ListReader {
    const attributes: Attribute[] = [];
    const drawn = new Map<string, Attribute>();
    const drawing = (names: Readonly<Record<string, string>>): ListReader => ({
      pair: ({ name, text }) => {
        const meaning = Object.hasOwn(names, name) ? names[name] : undefined;
        if (!meaning || drawn.has(meaning)) return;
        const isFlipped = meaning === "y" && this.#growsUpward && decimal(text);
        drawn.set(meaning, textAttribute(meaning, isFlipped ? String(-Number(text)) : text));
      },
    });
    return {
      pair: (attribute) => this.#network.checkWidth(attributes.push(attribute), place),
      list: (key, at) => {
        if (key === "node" || key === "edge")
          throw this.#network.refusal(`A ] is missing before this ${key}.`, at);
        if (key === "graphics") return drawing({ x: "x", y: "y" });
        return key === "labelgraphics" ? drawing({ text: "label" }) : undefined;
      },
      end: () => add([...drawn.values(), ...attributes.filter(({ name }) => !drawn.has(name))]),
    };
  }

  #node(attributes: Attribute[], place: Place): void {
    const id = take(attributes, "id") ?? attributes.find(({ name }) => name === "label")?.text;
    if (id === undefined) throw this.#network.refusal("This node has no 'id'.", place);
    // yEd's marks of a group and of its members.
    if (take(attributes, "isgroup") === "1") this.#network.warnings.add(groupWarning, id);
    take(attributes, "gid");
    this.#network.addNode(id, attributes, place);
  }

  #edge(attributes: Attribute[], place: Place): void {
    const end = (name: string): string => {
      const id = take(attributes, name);
      if (id === undefined) throw this.#network.refusal(`This edge has no '${name}'.`, place);
      return id;
    };
    this.#network.addEdge(end("source"), end("target"), attributes, place);
  }
}

function take(attributes: Attribute[], key: string): string | undefined {
  const exact = attributes.findIndex(({ name }) => name === key);
  const index = exact >= 0 ? exact : attributes.findIndex(({ name }) => name.toLowerCase() === key);
  return index < 0 ? undefined : attributes.splice(index, 1)[0]?.text;
}
