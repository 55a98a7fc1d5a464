type Data = Record<string, string | number>;

const escaped = (text: string | number): string =>
  String(text).replace(/[&<"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A GraphML file with a key for each name in the data. A node's id is its index. */
export function graphmlOf(nodes: readonly Data[], edges: readonly [number, number, Data?][] = []): string {
  const keys = new Map<string, string>();
  const dataOf = (data: Data = {}): string =>
    Object.entries(data)
      .map(([name, value]) => {
        keys.set(name, typeof value === "number" ? "double" : "string");
        return `<data key="${escaped(name)}">${escaped(value)}</data>`;
      })
      .join("");
  const items = [
    ...nodes.map((data, index) => `<node id="${index}">${dataOf(data)}</node>`),
    ...edges.map(([from, to, data]) => `<edge source="${from}" target="${to}">${dataOf(data)}</edge>`),
  ];
  const declarations = Array.from(
    keys,
    ([name, type]) => `<key id="${escaped(name)}" attr.name="${escaped(name)}" attr.type="${type}"/>`,
  );
  return [`<graphml>${declarations.join("")}<graph>`, ...items, "</graph></graphml>"].join("\n");
}
