import fc from "fast-check";
import { expect, it } from "vitest";
import { Refusal } from "../../../shared/refusal.ts";
import { fuzzing } from "../../../test/support/fuzzing.ts";
import { workspaces } from "../runtime/workspaces.ts";
import { readImage, writeImage } from "./image.ts";
import { TestImage, valves } from "./test-image.ts";

/** Each kind of node: how to make one, how to make `n` point at `t`, and what `n` then points at. */
const kinds = [
  ["Array new: 1", "n at: 1 put: t", "n"],
  ["Association new", "n key: n value; value: t", "{ n key. n value }"],
  ["OrderedCollection new", "n addFirst: t", "n asArray"],
  ["IdentitySet new", "n add: t", "n asArray select: [ :each | n includes: each ]"],
  ["Dictionary new", "n at: n size @ 1 put: t", "(1 to: n size) collect: [ :i | n at: i - 1 @ 1 ]"],
  ["[ | held | [ :new | new ifNotNil: [ held := new ]. held ] ] value", "n value: t", "{ n value: nil }"],
  ["'text' copy", "n", "#()"],
  ["Random new next / 3", "n", "#()"],
  ["20 factorial / 7919 + Random new next asFraction", "n", "#()"],
];

const graphs = fc.record({
  nodes: fc.array(fc.nat(kinds.length - 1), { minLength: 1, maxLength: 12 }),
  edges: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 30 }),
});

const parameters = { ...fuzzing.parameters, numRuns: fuzzing.parameters.numRuns / 4 };
const image = new TestImage();
const blocks = (column, names) => `{ ${kinds.map((kind) => `[ ${names} ${kind[column]} ]`).join(". ")} }`;

function build({ nodes, edges }) {
  const pairs = edges.map((ends) => `(${ends.map((end) => (end % nodes.length) + 1).join(" ")})`);
  image.print(`| links | links := ${blocks(1, ":n :t |")}.
    kinds := #(${nodes.map((kind) => kind + 1).join(" ")}).
    nodes := kinds collect: [ :kind | (${blocks(0, "")} at: kind) value ].
    #(${pairs.join(" ")}) do: [ :edge |
      (links at: (kinds at: edge first)) value: (nodes at: edge first) value: (nodes at: edge last) ]`);
}

/** Each node's class, and the places among the nodes of what it points at. */
function outline() {
  return image.print(`nodes with: kinds collect: [ :node :kind |
    (node isNumber ifTrue: [ node ] ifFalse: [ node class ])
      -> (((${blocks(2, ":n |")} at: kind) value: node) collect: [ :each | nodes identityIndexOf: each ]) ]`);
}

it(
  "a random graph comes back with the same shape, and is written as the same text",
  () => {
    const property = fc.property(graphs, (graph) => {
      build(graph);
      const [before, { text }] = [outline(), writeImage(valves)];
      workspaces.clear();
      expect(readImage(text, valves).warnings).toEqual([]);
      expect(outline()).toBe(before);
      expect(writeImage(valves).text).toBe(text);
    });
    fc.assert(property, parameters);
  },
  fuzzing.timeoutMs,
);

it(
  "a damaged text is read, or refused with nothing changed",
  () => {
    build({ nodes: kinds.map((_, kind) => kind), edges: kinds.map((_, kind) => [kind, kind + 1]) });
    const { text } = writeImage(valves);
    const tokens = text.split(/("[^"]*"|\d+)/);
    const scraps = fc.oneof(
      fc.nat(60).map(String),
      fc.constantFrom(...tokens, "null", "[]", "{}", "-1", "1e99"),
    );
    const property = fc.property(fc.nat(tokens.length - 1), scraps, (place, scrap) => {
      workspaces.clear();
      try {
        readImage(tokens.with(place, scrap).join(""), valves);
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(Refusal);
        expect(writeImage(valves).objects).toBe(0);
      }
    });
    fc.assert(property, fuzzing.parameters);
  },
  fuzzing.timeoutMs,
);
