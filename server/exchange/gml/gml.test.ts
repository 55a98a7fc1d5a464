import { expect, test } from "vitest";
import { imported, refusalOf } from "../../../test/support/importing.ts";

const drawing = `Creator "yFiles" # a comment
graph
[
  edge [ source 1 target 2 label "10 Gbps" graphics [ Line [ point [ x 1 y 2 ] ] ] ]
  node [ id 1 label "Z&uuml;rich &#x26; AT&T" type "router" rack 4 graphics [ x 100.0 y 200.0 type "ellipse" ] ]
  node [ id 2 label 007 serial 0012 graphics [ x 400.0 y 200.0 ] ]
  edge [ source 1 target 2 ]
]`;

test("labels, entities, data, positions and parallel edges are read", () => {
  expect(imported(drawing)).toMatchObject({
    elements: [
      { name: "Zürich & AT&T", type: "router", x: 100, y: 200, properties: { rack: 4 } },
      { name: "007", x: 400, properties: { serial: "0012" } },
    ],
    links: [{ capacity: 1e10 }, { capacity: null }],
    answer: { warnings: [] },
  });
});

test("a file that is cut off anywhere is refused", () => {
  for (let end = 0; end < drawing.length; end++) {
    expect(refusalOf(() => imported(drawing.slice(0, end))).class).toBe("ImportError");
  }
});

test.each([
  ["graph [\nnode [ id 1 ]\nedge [ source 1 target 9 ] ]", 3, "'9'"],
  ["graph [\rnode [ id 1\rnode [ id 2 ] ]", 3, "A ] is missing"],
  ["graph [\nnode [ id ] ]", 2, "no value"],
  ["graph [ node [ id 1 ] ]\n]", 2, "closes no list"],
  ["graph [ node [ id 1 ] ]\ngraph [ ]", 2, "second graph"],
  [`graph [\n${"a [ ".repeat(100_000)}`, 2, "nested more than 500"],
])("refusal %# names its line and cause", (text, line, cause) => {
  expect(refusalOf(() => imported(text))).toMatchObject({ line, message: expect.stringContaining(cause) });
});
