import fc from "fast-check";
import { expect, test } from "vitest";
import { limits } from "../../shared/limits.ts";
import { graphmlOf } from "../../test/support/graphml.ts";
import { imported, refusalOf } from "../../test/support/importing.ts";
import { roomsBetween } from "../layout/spatial-hash.ts";
import { planImport } from "./plan-import.ts";

const labelled = (...labels: string[]) => labels.map((label) => ({ label }));
const empty = { name: "net.graphml", mode: "merge", existing: { elements: [], links: [] }, firstFreeId: 1 };
const pair = graphmlOf(labelled("a", "b"), [
  [0, 1],
  [0, 1],
  [1, 1],
]);

test("parallel links and self-links are kept", () => {
  const { links, answer } = imported(pair);
  expect(links).toMatchObject([
    { id: 3, from: 1, to: 2 },
    { id: 4, from: 1, to: 2 },
    { id: 5, from: 2, to: 2 },
  ]);
  expect(answer).toEqual({ ok: true, elements: 2, links: 3, added: { elements: 2, links: 3 }, warnings: [] });
});

test("a merge adds only the links beyond those that are there, in either direction", () => {
  const more = graphmlOf(labelled("b", "a", "c"), [
    [0, 1],
    [0, 1],
    [0, 1],
    [2, 0],
  ]);
  expect(imported(more, imported(pair)).answer).toMatchObject({
    elements: 3,
    links: 4,
    added: { elements: 1, links: 2 },
  });
});

test("a replacement names the devices whose bindings go with the network", () => {
  const { elements, links } = imported(graphmlOf(labelled("a", "b")));
  const existing = { elements: elements.map((each) => ({ ...each, isBound: each.name === "a" })), links };
  const warningsOf = (mode) => imported(graphmlOf(labelled("a")), existing, mode).answer.warnings.join();
  expect(warningsOf("replace")).toContain("leaves unpolled: 1 (");
  expect(warningsOf("merge")).not.toContain("unpolled");
});

test("a replacement removes the network and uses no id again", () => {
  const { elements, links } = imported(graphmlOf(labelled("a")), imported(pair), "replace");
  expect(elements).toMatchObject([{ id: 6, name: "a" }]);
  expect(links).toEqual([]);
});

test("whatever is merged into whatever, the old stays, nothing is covered, and a repeat adds nothing", () => {
  const coordinate = fc.oneof(fc.integer({ min: -90, max: 90 }), fc.double(), fc.constantFrom(0, 1e9));
  const label = fc.oneof(
    fc.constantFrom("a", "b", "a (2)", "0", " ", "\u0085"),
    fc.string({ unit: "grapheme" }),
  );
  const node = fc.oneof(
    fc.record({ label }, { requiredKeys: [] }),
    fc.record({ label, x: coordinate, y: coordinate }),
    fc.record({ label, lat: coordinate, lon: coordinate }),
  );
  const file = fc.array(node, { minLength: 1, maxLength: 25, size: "max" }).chain((nodes) => {
    const end = fc.nat(nodes.length - 1);
    return fc.array(fc.tuple(end, end)).map((edges) => graphmlOf(nodes, edges));
  });
  const property = fc.property(file, file, (first, second) => {
    const before = imported(first);
    const after = imported(second, before);
    expect(after.elements.slice(0, before.elements.length)).toEqual(before.elements);
    expect(
      after.elements.filter((a) => after.elements.some((b) => a !== b && roomsBetween(a, b) < 1)),
    ).toEqual([]);
    expect(imported(second, after).answer.added).toEqual({ elements: 0, links: 0 });
    expect(imported(second, before)).toEqual(after);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("the format is found by the text, whatever the file's name", () => {
  expect(planImport({ ...empty, name: "upload", bytes: Buffer.from(pair) }).answer.elements).toBe(2);
});

test.each([
  ["", "empty"],
  ["Dear reader", "no format that can be imported (GraphML"],
  ["<graphml><graph/></graphml>", "no nodes"],
])("the file '%s' is refused: %s", (text, cause) => {
  const request = { ...empty, name: "upload", bytes: Buffer.from(text) };
  expect(refusalOf(() => planImport(request)).message).toContain(cause);
});

test("a file over the size limit is refused unread", () => {
  expect(refusalOf(() => planImport({ ...empty, bytes: new Uint8Array(limits.importBytes + 1) }))).toEqual({
    class: "LimitExceeded",
    message: "net.graphml: An imported file can have at most 64 MiB.",
  });
});

test("reading stops at the first node too many", () => {
  const text = graphmlOf(Array(limits.elements + 5).fill({}));
  expect(refusalOf(() => imported(text))).toMatchObject({
    class: "LimitExceeded",
    line: limits.elements + 2,
  });
});

test("what is on the map counts towards the limit in a merge, but not in a replacement", () => {
  const elements = Array.from({ length: limits.elements }, (_, id) => ({ id, name: `e${id}`, x: 0, y: 0 }));
  const request = { ...empty, bytes: Buffer.from(pair), existing: { elements, links: [] }, firstFreeId: 1e6 };
  expect(refusalOf(() => planImport(request)).message).toContain("at most 100,000 elements");
  expect(planImport({ ...request, mode: "replace" }).answer.added.elements).toBe(2);
});
