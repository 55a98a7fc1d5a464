import { expect, test } from "vitest";
import { imported, refusalOf } from "../../../test/support/importing.ts";

function pairsIn(graph: object) {
  const { elements, links } = imported(JSON.stringify(graph));
  const nameOf = (id: number) => elements.find((element) => element.id === id)?.name;
  return links.map(({ from, to }) => `${nameOf(from)}-${nameOf(to)}`).join(" ");
}
const link = (source: unknown, target: unknown) => ({ source, target });
const named = [{ name: "a" }, { name: "b" }];

test.each([
  ["ids, before the nodes", { edges: [link("b", "a")], nodes: [{ id: "a" }, { id: "b" }] }, "b-a"],
  ["numeric ids", { nodes: [{ id: 1 }, { id: 0 }], links: [link(0, 1)] }, "0-1"],
  ["positions", { nodes: named, links: [link(1, 0)] }, "b-a"],
  ["positions beside ids", { nodes: [{ id: "a" }, { id: "b" }], links: [link(1, 0)] }, "b-a"],
  ["names", { nodes: named, links: [link("b", "a")] }, "b-a"],
  ["whole nodes", { nodes: named, links: [link({ name: "b", index: 1 }, { name: "a", index: 0 })] }, "b-a"],
  ["tuples", { nodes: [{ id: [0, 1] }], links: [link([0, 1], [0, 1])] }, "(0, 1)-(0, 1)"],
  ["keys of a multigraph", { nodes: named, links: [0, 1].map((key) => ({ ...link(0, 1), key })) }, "a-b a-b"],
])("links may refer to nodes by %s", (_, graph, pairs) => {
  expect(pairsIn(graph)).toBe(pairs);
});

test("data keep their types, long ids their digits, and Python's NaN is no value", () => {
  const text = `{"nodes": [{"id": 9007199254740993, "x": 5, "y": 7, "rack": "4", "load": 1.0, "up": true, "age": NaN}]}`;
  const [element] = imported(text).elements;
  expect(element).toMatchObject({ name: "9007199254740993", x: 5, y: 7 });
  expect(element.properties).toEqual({ rack: "4", load: 1, up: true });
});

test.each([
  [
    '{"nodes": [{"id": 1}, {"id": 2}],\n"links": [{"source": 1, "target": 2},\n{"source": 1, "target": 7}]}',
    3,
    "'7'",
  ],
  ['{"nodes": [{"id": 1}\n{"id": 2}]}', 2, "a comma"],
  ['{"nodes": [{"id": 1},\n', 2, "cut off"],
  ['{"nodes": [{"id": 1}],\n"links": [{"source": 1}]}', 2, "no 'target'"],
  ['{"nodes": [{"id": 1}],\n"adjacency": []}', 2, "adjacency list"],
  [`{"nodes": [], "graph":\n${"[".repeat(100_000)}`, 2, "nested more than 500"],
])("refusal %# names its line and cause", (text, line, cause) => {
  expect(refusalOf(() => imported(text))).toMatchObject({ line, message: expect.stringContaining(cause) });
});
