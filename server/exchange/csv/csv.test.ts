import { expect, test } from "vitest";
import { imported, refusalOf } from "../../../test/support/importing.ts";
import { existingElement } from "../fill-in.ts";
import { planImport } from "../plan-import.ts";

const clean = "name,type,x,y,site,load\nZürich,router,100.5,200,A,1.5\n007,switch,400,200,B,2\n";
const cables = `side_a_device,side_a_name,side_b_device,side_b_name,type
007,e1,Zürich,e1,smf
007,e2,Zürich,e2,smf
`;
const planOf = (bytes: Uint8Array, more = {}) =>
  planImport({
    name: "net.csv",
    bytes,
    mode: "merge",
    existing: { elements: [], links: [] },
    firstFreeId: 1,
    ...more,
  });
const xOf = (text: string) => imported(text).elements.map(({ x }) => x);

test("further columns become properties, and a name stays text", () => {
  expect(imported(clean).elements).toMatchObject([
    { name: "Zürich", type: "router", x: 101, y: 200, properties: { site: "A", load: 1.5 } },
    { name: "007", type: "switch", x: 400, y: 200, properties: { site: "B", load: 2 } },
  ]);
});

const semicolons = clean.replaceAll(",", ";").replaceAll(".", ",");
test.each([
  ["a byte-order mark", Buffer.from(`\uFEFF${clean}`)],
  ["UTF-16 and tabs", Buffer.from(clean.replaceAll(",", "\t"), "utf16le")],
  ["Windows-1252", Buffer.from(clean, "latin1")],
  ["CRLF", Buffer.from(clean.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(clean.replaceAll("\n", "\r"))],
  ["semicolons and decimal commas", Buffer.from(`sep=;\n${semicolons}`)],
  ["a title", Buffer.from(`Device;;\nBy "me", in May\n\n${semicolons}`)],
  ["empty rows and trailing separators", Buffer.from(clean.replaceAll("\n", ",,\n,,,\n\n"))],
  ["a row of totals", Buffer.from(`${clean}Total,,500.5,400,,3.5`)],
  ["capitals", Buffer.from(clean.replace(/.*/, (header) => header.toUpperCase()))],
  ["another order", Buffer.from(clean.replace(/^([^,\n]*),(.*)/gm, "$2,$1"))],
  ["quotes and spaces", Buffer.from(clean.replace(/[^,\n]+/g, ' "$&" '))],
])("a file with %s gives the same map", (_, bytes) => {
  expect(planOf(bytes).changes).toEqual(planOf(Buffer.from(clean)).changes);
});

test("a guess at the code page is reported, and an unlikely one refused", () => {
  expect(planOf(Buffer.from(clean, "latin1")).answer.warnings).toEqual([
    expect.stringContaining("'Zürich' on line 2"),
  ]);
  const cyrillic = Buffer.from("name\n\xcc\xee\xf1\xea\xe2\xe0", "latin1");
  const mixed = Buffer.concat([Buffer.from("name\nü"), Buffer.from("ü\n", "latin1")]);
  for (const bytes of [cyrillic, mixed]) expect(refusalOf(() => planOf(bytes))).toMatchObject({ line: 2 });
});

test("NetBox's import columns and export headings give the same devices", () => {
  const row = "Active,Access Switch,C9200,192.0.2.2/24,sw-1";
  const { elements } = imported(`status,role,device_type,primary_ip4,name\n${row}`);
  expect(elements).toMatchObject([
    {
      name: "sw-1",
      type: "switch",
      properties: { address: "192.0.2.2", role: "Access Switch", device_type: "C9200" },
    },
  ]);
  expect(imported(`Status,Role,Type,IP Address,Name\n${row}`).elements).toEqual(elements);
});

test("links join the devices on the map, and neither file adds anything twice", () => {
  const joined = imported(cables, imported(clean));
  expect(joined.answer).toMatchObject({ added: { elements: 0, links: 2 }, warnings: [] });
  expect(joined.links.map(({ label }) => label)).toEqual(["e1 – e1", "e2 – e2"]);
  for (const text of [clean, cables])
    expect(imported(text, joined).answer.added).toEqual({ elements: 0, links: 0 });
  expect(imported(`${clean}\n${cables}`).links).toEqual(joined.links);
});

test("a cable to a circuit is skipped, and an unknown device added, each with a warning", () => {
  const text = "ID,Label,Termination A,Termination B,Device A,Device B\n1,,e1,Side A,007,\n2,,e2,e1,007,new";
  expect(imported(text, imported(clean)).answer).toMatchObject({
    added: { elements: 1, links: 1 },
    warnings: [expect.stringContaining("'line 2'"), expect.stringContaining("'new'")],
  });
});

test("devices that come after their links get their types and properties", () => {
  const { elements, links } = imported(cables);
  const existing = {
    elements: elements.map((element) => ({ ...element, ...existingElement(element) })),
    links,
  };
  expect(imported(clean, existing).elements).toMatchObject([
    { name: "007", type: "switch", properties: { site: "B" }, x: elements[0].x },
    { name: "Zürich", type: "router" },
  ]);
});

test("a replacement by links keeps the elements that they name, as its preview says", () => {
  const existing = imported(cables, imported(clean));
  const { elements, links } = imported("from,to\n007,new", existing, "replace");
  expect(elements).toMatchObject([existing.elements[1], { name: "new" }]);
  expect(links).toHaveLength(1);
  const dryRun = planOf(Buffer.from("from,to\n007,new"), {
    existing,
    firstFreeId: 9,
    mode: "replace",
    isDryRun: true,
  });
  expect(dryRun.changes).toEqual([]);
  expect(dryRun.answer.preview).toMatchObject({
    format: "CSV",
    removed: { elements: 1, links: 2 },
    sketch: {
      elements: [{ x: 400, isNew: false }, { isNew: true }],
      links: [{ from: { x: 400 }, isNew: true }],
    },
  });
});

test("an export's readings, apostrophes and marked headings are read back", () => {
  const text = "name,type,x,y,state,usage,x (property),note\n'=1+1,router,-5,0,off,12.5,left,''@home";
  expect(imported(text).elements).toMatchObject([
    { name: "=1+1", x: -5, state: "off", usage: 12.5, properties: { x: "left", note: "'@home" } },
  ]);
  expect(imported("from,to,capacity,usageForward\n'-a,b,1000000000,40").links).toMatchObject([
    { capacity: 1e9, usageForward: 40 },
  ]);
});

test("a mark before three digits is read as the file's other numbers have it", () => {
  expect(xOf("name;x;y\na;1.200;0,5\nb;1.400,25;0")).toEqual([1200, 1400]);
  expect(xOf('name,x,y\na,"1,200",0.5\nb,"1,400.25",0')).toEqual([1200, 1400]);
  expect(xOf("name;x;y\na;100,125;0\nb;300;0")).toEqual([100, 300]);
});

test.each([
  ['name,x,y\na,"1,200",0', 2, "can mean 1200 or 1.2"],
  ["name,x,y\n\na,1,5,2,5", 3, "5 cells"],
  ['name,type\na,b\n"c,d\ne,f', 3, "never closed"],
  ['name,type\n"a"b,c', 2, "closing quote"],
  ["name,type\n,router", 2, "no name"],
  ["From,To\r\na,b\r\nc,", 3, "nothing under 'To'"],
  ["name,x,X\na,1,2", 1, "Two columns"],
  ["a,b\nc,d", 1, "No row of headings"],
  ["ID,Label,Termination A,Termination B\n1,,e1,e2", 1, "'Device A'"],
  ["name,type\n", undefined, "no rows"],
])("%j is refused at line %s: %s", (text, line, cause) => {
  const refusal = refusalOf(() => planOf(Buffer.from(text)));
  expect([refusal.line, refusal.message]).toEqual([line, expect.stringContaining(cause)]);
});
