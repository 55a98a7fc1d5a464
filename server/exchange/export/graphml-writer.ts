import { iconSize } from "../../../shared/model/geometry.ts";
import type { ElementRecord, LinkRecord, PropertyValue } from "../../../shared/model/records.ts";
import { withoutNonXml } from "../../../shared/text/xml-characters.ts";
import { propertyColumns, type ValueKind } from "./property-columns.ts";
import { liveLoads, liveUsage, type Writer } from "./writer.ts";

const attributeTypes: Record<ValueKind, string> = { string: "string", number: "double", boolean: "boolean" };
const nodeKeys = {
  label: "string",
  type: "string",
  x: "number",
  y: "number",
  state: "string",
  usage: "number",
} as const;
const edgeKeys = {
  label: "string",
  capacity: "number",
  usageForward: "number",
  usageBackward: "number",
} as const;

const opening = `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <key id="node-graphics" for="node" yfiles.type="nodegraphics"/>
  <key id="edge-graphics" for="edge" yfiles.type="edgegraphics"/>
`;

const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** A parser would change a carriage return that stood as itself. */
function escaped(value: PropertyValue): string {
  return withoutNonXml(String(value)).replace(/[&<>"\r]/g, (character) => entities[character] ?? "&#13;");
}

function key(id: string, domain: string, name: string, kind: ValueKind): string {
  return `  <key id="${id}" for="${domain}" attr.name="${escaped(name)}" attr.type="${attributeTypes[kind]}"/>\n`;
}

const data = (id: string, markup: string): string => `      <data key="${id}">${markup}</data>\n`;

function fieldData(domain: string, fields: Record<string, PropertyValue | null>): string[] {
  return Object.entries(fields).map(([name, value]) =>
    value === null || value === "" ? "" : data(`${domain}-${name}`, escaped(value)),
  );
}

/** yEd shows neither names nor positions unless they are in its own markup. */
function nodeGraphics({ name, x, y }: ElementRecord): string {
  const corner = `x="${x - iconSize / 2}" y="${y - iconSize / 2}"`;
  const geometry = `<y:Geometry ${corner} width="${iconSize}" height="${iconSize}"/>`;
  const label = `<y:NodeLabel modelName="sides" modelPosition="s">${escaped(name)}</y:NodeLabel>`;
  return data("node-graphics", `<y:ShapeNode>${geometry}${label}</y:ShapeNode>`);
}

function edgeGraphics({ label }: LinkRecord): string {
  const text = label && `<y:EdgeLabel>${escaped(label)}</y:EdgeLabel>`;
  return data(
    "edge-graphics",
    `<y:PolyLineEdge><y:Arrows source="none" target="none"/>${text}</y:PolyLineEdge>`,
  );
}

export const graphmlWriter: Writer = {
  fileName: "network.graphml",
  mediaType: "application/graphml+xml; charset=utf-8",
  *write(network) {
    const { element: elements, link: links } = network;
    const columns = yield* propertyColumns(elements, Object.keys(nodeKeys));
    yield opening;
    for (const [domain, keys] of Object.entries({ node: nodeKeys, edge: edgeKeys })) {
      for (const [name, kind] of Object.entries(keys)) yield key(`${domain}-${name}`, domain, name, kind);
    }
    const keyIds = new Map<string, string>();
    for (const [name, { heading, kind }] of columns) {
      const id = `property-${keyIds.size + 1}`;
      keyIds.set(name, id);
      yield key(id, "node", heading, kind);
    }

    yield `  <graph id="network" edgedefault="undirected">\n`;
    for (const element of elements) {
      const { id, name: label, type, x, y, state, properties } = element;
      const content = [
        ...fieldData("node", { label, type, x, y, state, ...liveUsage(element, network) }),
        ...Object.entries(properties).map(([name, value]) => data(keyIds.get(name) ?? name, escaped(value))),
        nodeGraphics(element),
      ];
      yield `    <node id="n${id}">\n${content.join("")}    </node>\n`;
    }
    for (const link of links) {
      const { id, from, to, label, capacity } = link;
      const content = [
        ...fieldData("edge", { label, capacity, ...liveLoads(link, network) }),
        edgeGraphics(link),
      ];
      yield `    <edge id="e${id}" source="n${from}" target="n${to}">\n${content.join("")}    </edge>\n`;
    }
    yield "  </graph>\n</graphml>\n";
  },
};
