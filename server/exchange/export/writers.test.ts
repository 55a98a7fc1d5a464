import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkedSource } from "../../../shared/devices/sources.ts";
import { Draft } from "../../../shared/model/draft.ts";
import { typeNamed } from "../../../shared/model/element-types.ts";
import { casterOf } from "../../../shared/model/model.ts";
import { idleCaster, newElement, newLink } from "../../../shared/model/records.ts";
import { Replica } from "../../../shared/model/replica.ts";
import { fuzzing } from "../../../test/support/fuzzing.ts";
import { refusalOf } from "../../../test/support/importing.ts";
import { planImport } from "../plan-import.ts";
import { networkIn } from "./writer.ts";
import { writerFor } from "./writers.ts";

const written = (contents, format, part = undefined) =>
  [...writerFor(format, part).write(networkIn(contents))].join("");

function read(text, name, before = {}) {
  const existing = { elements: before.element ?? [], links: [] };
  const { changes, answer } = planImport({
    name,
    bytes: Buffer.from(text),
    mode: "merge",
    existing,
    firstFreeId: 500 + existing.elements.length * 2,
  });
  const model = new Draft(new Replica(before));
  for (const change of changes) model.apply(change);
  const [element, link, binding] = ["element", "link", "binding"].map((kind) => [...model.all(kind)]);
  return { element, link, binding, caster: [casterOf(model)], warnings: answer.warnings };
}

const element = (id, name, fields = {}) =>
  newElement({ id, name, x: id * 200, y: -id * 150, ...typeNamed("router"), ...fields });

const awkward = fc.constantFrom(
  "__proto__",
  "constructor",
  "007",
  "nil",
  " a ",
  "it's \\' \"so\"",
  "#a:b",
  "=1",
  "😀",
);
const text = fc.oneof(awkward, fc.string({ unit: "binary" }), fc.string());
const name = text.filter((each) => each.trim() !== "" && !/\p{Cc}/u.test(each));
const between = (min, max) => fc.double({ min, max, noNaN: true }).map((number) => number + 0);
const properties = fc
  .array(fc.tuple(name, fc.oneof(text, fc.boolean(), between(-1e308, 1e308))), { maxLength: 4 })
  .map(Object.fromEntries);
const [usage, coordinate] = [between(0, 100), between(-1e9, 1e9)];
const networks = fc
  .tuple(
    fc.uniqueArray(
      fc.record({
        name,
        type: name,
        imageOn: text,
        imageOff: text,
        state: fc.constantFrom("on", "off"),
        usage,
        x: coordinate,
        y: coordinate,
        properties,
      }),
      { selector: (each) => each.name, maxLength: 5 },
    ),
    fc.array(
      fc.record({
        from: fc.nat(),
        to: fc.nat(),
        label: text,
        capacity: fc.option(between(1e-9, 1e30)),
        usageForward: usage,
        usageBackward: usage,
      }),
    ),
    fc.record({ running: fc.boolean(), rate: between(0.1, 10_000), seed: fc.option(fc.maxSafeInteger()) }),
  )
  .map(([elements, links, caster]) => {
    const end = (number) => 500 + (number % elements.length);
    return {
      element: elements.map((fields, index) => newElement({ id: 500 + index, ...fields })),
      link: (elements.length > 0 ? links : []).map(({ from, to, ...fields }, index) =>
        newLink({ id: 500 + elements.length + index, from: end(from), to: end(to), ...fields }),
      ),
      caster: [{ ...idleCaster, ...caster }],
    };
  });

describe.each(["ston", "json"])("our own %s", (format) => {
  test("gives back any network, record for record", { timeout: fuzzing.timeoutMs }, () => {
    const roundTrip = (network) => {
      const file = written(network, format);
      const { element, link, caster } = read(file, "renamed.txt");
      expect(JSON.stringify({ element, link, caster })).toBe(JSON.stringify(network));
      expect(written({ element, link, caster }, format)).toBe(file);
    };
    fc.assert(fc.property(networks, roundTrip), {
      ...fuzzing.parameters,
      numRuns: fuzzing.parameters.numRuns / 5,
    });
  });

  test("keeps a binding with the link that it measures, drops a link that has gone, and warns of the polling", () => {
    const snmp = (...ids) =>
      checkedSource("snmp", {
        host: "127.0.0.1",
        credentials: "lab",
        links: ids.map((link) => ({ link, interface: "3" })),
      });
    const network = {
      element: [element(1, "a"), element(2, "b")],
      link: [newLink({ id: 7, from: 1, to: 2 }), newLink({ id: 9, from: 2, to: 1 })],
      binding: [{ id: 2, sources: [snmp(9, 8)] }],
    };
    const again = read(written(network, format), "net");
    expect(again.binding).toEqual([{ id: again.element[1].id, sources: [snmp(again.link[1].id)] }]);
    expect(again.warnings).toEqual([expect.stringMatching(/polls.*SNMP 127.0.0.1/)]);
    expect(written(again, format)).toBe(written(network, format));
  });
});

const ston = (elements, rest = "") =>
  `{#format: 'webhmi-network', #version: 1, #elements: [\n${elements}]${rest}}`;
const bound = (source) => ston(`{#name: 'a', #x: 0, #y: 0, #sources: [\n${source}]}`);

test.each([
  [ston("").replace("1", "2"), 1, "A newer WebHMI"],
  ["{#a: 1}", 1, "not a network from WebHMI"],
  [ston("{#name: 'a"), 2, "never ends"],
  [ston("{#name: 'a' #x: 1}"), 2, "Expected a comma or }"],
  [ston("Point [1, 2]"), 2, "found 'Point"],
  [ston("[".repeat(10_000)), 2, "nest at most"],
  [ston("{#name: 'a', #x: 1}"), 2, "'y' is missing"],
  [ston("{#name: 7, #x: 1, #y: 1}"), 2, "'name' must be text"],
  [ston("{#name: 'a', #x: 1, #y: 1, #colour: 1}"), 2, "'colour' is unknown"],
  [ston("{#name: 'a', #x: 1, #y: 1, #usage: 101}"), 2, "percentage"],
  [ston("{#name: 'a', #x: 1, #y: 1, #properties: {#p: nil}}"), 2, "'properties' must be"],
  [ston("", ", #links: [\n{#from: 'a', #to: 'a'}]"), 3, "no element has that name"],
  [bound("{#driver: 'pigeon', #settings: {}}"), 3, "No driver is named"],
  [bound("{#driver: 'tcp', #settings: {#host: '127.0.0.1', #port: 0}}"), 3, "Port must be"],
])("a faulty file is refused with its line and the cause (%#)", (file, line, cause) => {
  expect(refusalOf(() => read(file, "net.ston"))).toMatchObject({
    line,
    message: expect.stringContaining(cause),
  });
});

const plant = {
  element: [
    element(1, '=cmd|"a", <b> & c', {
      properties: { type: "spare", "@rack": "\t+1", level: -2.5, spare: true },
    }),
    element(2, "007", { ...typeNamed("pump"), properties: { note: "bell\u0007" } }),
  ],
  link: [
    newLink({ id: 3, from: 1, to: 2, label: "-uplink", capacity: 1e9 }),
    newLink({ id: 4, from: 1, to: 2 }),
    newLink({ id: 5, from: 2, to: 2 }),
  ],
};
const essentials = ({ element, link }) => [
  element.map(({ name, type, x, y }) => ({ name, type, x, y })),
  link.map(({ label, capacity }) => ({ label, capacity })),
];

test("GraphML reads back, with typed properties and without what XML cannot hold", () => {
  const again = read(written(plant, "graphml"), "net.graphml");
  expect(essentials(again)).toEqual(essentials(plant));
  expect(again.element.map(({ properties }) => properties)).toEqual([
    { type: "spare", "@rack": "+1", level: -2.5, spare: true },
    { note: "bell\uFFFD" },
  ]);
});

describe("CSV", () => {
  test("has no cell that a spreadsheet would run, and keeps negative numbers", () => {
    expect(written(plant, "csv").split("\r\n").slice(0, 2)).toEqual([
      "\uFEFFname,type,x,y,state,usage,type (property),'@rack,level,spare,note",
      `"'=cmd|""a"", <b> & c",router,200,-150,on,0,spare,"'\t+1",-2.5,true,`,
    ]);
  });

  test("reads back, the elements and then the links", () => {
    const { element } = read(written(plant, "csv"), "elements.csv");
    expect(essentials(read(written(plant, "csv", "links"), "links.csv", { element }))).toEqual(
      essentials(plant),
    );
  });

  test("is refused where it would be mostly commas", () => {
    const many = Array.from({ length: 1001 }, (_, id) => element(id, `e${id}`, { properties: { [id]: 1 } }));
    expect(refusalOf(() => written({ element: many }, "csv")).class).toBe("LimitExceeded");
  });
});

test.each(["csv", "graphml"])("%s leaves out a usage that is not live", (format) => {
  const element = ["good", "stale", "unmeasured"].map((name, index) =>
    newElement({ id: index + 1, name, x: index * 200, y: 0, usage: 71 + index, ...typeNamed("router") }),
  );
  const health = [{ usage: { quality: "good" } }, { usage: { quality: "stale" } }, {}].map(
    (fields, index) => ({ id: index + 1, fields }),
  );
  const link = [newLink({ id: 4, from: 1, to: 2, usageForward: 74 })];
  const text =
    written({ element, link, health }, format) + written({ element, link, health }, "csv", "links");
  expect(text.match(/\b7[1-4]\b/g)).toEqual(["71"]);
  expect(read(written({ element, health }, format), `map.${format}`)).toMatchObject({
    element: { length: 3 },
    warnings: [],
  });
});
