import { describe, expect, test } from "vitest";
import { imported, refusalOf } from "../../../test/support/importing.ts";

const file = (keys: string, graph: string) => `<graphml>${keys}<graph>\n${graph}\n</graph></graphml>`;

test("data get their key's name, type and default", () => {
  const { elements } = imported(
    file(
      `<key id="a" for="node" attr.name="rack" attr.type="int"><default>4</default></key>
       <key id="b" for="all" attr.name="spare" attr.type="boolean"/>
       <key id="c" for="edge" attr.name="weight"><default>1</default></key>`,
      `<node id="one"><data key="b">True</data></node>
       <node id="two"><data key="a"> 12 </data></node>
       <node id="three"><data key="a">9007199254740993</data></node>`,
    ),
  );
  expect(elements.map(({ properties }) => properties)).toEqual([
    { rack: 4, spare: true },
    { rack: 12 },
    { rack: "9007199254740993" },
  ]);
});

test("a label stays as it is spelt, whatever type its key claims", () => {
  const { elements } = imported(
    file(
      `<key id="l" attr.name="label" attr.type="double"/>`,
      `<node id="a"><data key="l">007</data></node>
       <node id="b"><data key="l">O'Hare <![CDATA["<b>#1</b>"]]> &#x416;</data></node>`,
    ),
  );
  expect(elements.map(({ name }) => name)).toEqual(["007", `O'Hare "<b>#1</b>" Ж`]);
});

test("nested graphs are flattened, and edges may come before their nodes", () => {
  const { elements, links, answer } = imported(
    file(
      "",
      `<edge source="rack" target="out"/><node id="site"><graph><node id="rack"/></graph></node><node id="out"/>`,
    ),
  );
  expect(elements.map(({ name }) => name)).toEqual(["rack", "site", "out"]);
  expect(links).toMatchObject([{ from: 1, to: 3 }]);
  expect(answer.warnings).toEqual(["Groups that became elements beside their members: 1 ('site')."]);
});

test("yEd's labels and the centres of its shapes are read", () => {
  const { elements, links } = imported(
    file(
      `<key id="g" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>`,
      `<node id="n0"><data key="g"><y:ShapeNode>
         <y:Geometry x="100" y="200" width="60" height="30"/><y:NodeLabel hasText="false"/>
         <y:NodeLabel>core<y:LabelModel> </y:LabelModel></y:NodeLabel><y:NodeLabel>note</y:NodeLabel>
       </y:ShapeNode></data></node>
       <node id="n1"><data key="g">
         <x:List><y:Label><y:Label.Text>live</y:Label.Text></y:Label></x:List>
         <y:RectD X="400" Y="0" Width="20" Height="20"/>
       </data></node>
       <edge source="n0" target="n1"><data key="e">
         <y:PolyLineEdge><y:EdgeLabel>uplink</y:EdgeLabel></y:PolyLineEdge>
       </data></edge>`,
    ),
  );
  expect(elements).toMatchObject([
    { name: "core", x: 130, y: 215 },
    { name: "live", x: 410, y: 10 },
  ]);
  expect(elements[0].properties).toEqual({});
  expect(links[0].label).toBe("uplink");
});

test("a namespace prefix, a DOCTYPE and a blank line before the declaration change nothing", () => {
  const text = `\n<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "graphml.dtd">
    <g:graphml><g:graph><g:node id="a"/></g:graph></g:graphml>`;
  expect(imported(text).elements).toMatchObject([{ name: "a" }]);
});

test("hyperedges and undeclared keys are reported", () => {
  const { answer } = imported(file("", `<node id="a"><data key="rack">4</data></node>\n<hyperedge/>`));
  expect(answer.warnings).toEqual([
    "Undeclared keys, whose ids were taken for their names: 1 ('rack').",
    "Parts of the file that were skipped: 1 ('hyperedge on line 3').",
  ]);
});

describe("a refusal names the file, the place and the cause", () => {
  const entity = (definition: string) =>
    `<!DOCTYPE graphml [<!ENTITY e ${definition}>]>${file("", `<node id="&e;"/>`)}`;

  test.each([
    ["no node has that id", file("", `<node id="a"/> <edge source="a" target="b"/>`), 2, 16],
    ["line 2 also has the id 'a'", file("", `<node id="a"/>\n  <node\r\n id="a"/>`), 3, 3],
    ["<node> has no 'id'", file("", "<node/>"), 2, 1],
    ["<edge> has no 'target'", file("", `<edge source="a"/>`), 2, 1],
    ["declared twice", file(`<key id="k"/><key id="k"/>`, ""), 1, 23],
    ["after its first use", file("", `<node id="a"><data key="k"/></node>\n<key id="k"/>`), 3, 1],
    ["ends inside <node>", `<graphml><graph>\n<node id="a">`, 2, 13],
    ["not well-formed", file("", `<node id="a"></edge>`), 2, 20],
    ["its root element is 'svg'", "<svg/>", 1, 1],
    ["never expanded", entity(`"text"`), 2, 13],
    ["never expanded", entity(`SYSTEM "other.txt"`), 2, 13],
    ["nested more than 500", `<graphml>${"<a>".repeat(500)}`, 1, 1507],
  ])("%s", (cause, text, line, column) => {
    const report = refusalOf(() => imported(text));
    expect(report).toMatchObject({ class: "ImportError", line, column });
    expect(report.message).toContain(`net.graphml, line ${line}, column ${column}: `);
    expect(report.message).toContain(cause);
  });
});

test("a file that is cut off anywhere is refused", () => {
  const text = `<?xml version="1.0"?>${file(`<key id="k"/>`, `<node id="a"><data key="k">&amp;</data></node>`)}`;
  for (let length = 0; length < text.length; length++) {
    expect(refusalOf(() => imported(text.slice(0, length))).class).toBe("ImportError");
  }
});

test("a default cannot multiply a small file without bound", () => {
  const nodes = Array.from({ length: 200 }, (_, index) => `<node id="${index}"/>`).join("");
  const text = file(`<key id="k"><default>${"x".repeat(2 ** 20)}</default></key>`, nodes);
  expect(refusalOf(() => imported(text))).toMatchObject({
    class: "LimitExceeded",
    message: expect.stringContaining("128 MiB"),
  });
});
