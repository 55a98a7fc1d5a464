import { expect, test } from "vitest";
import { graphmlOf } from "../../test/support/graphml.ts";
import { imported } from "../../test/support/importing.ts";

test("a type picks a built-in one in any case, or makes a new one", () => {
  const { elements } = imported(graphmlOf([{ type: "Firewall" }, { type: "Access point" }, {}]));
  expect(elements).toMatchObject([
    { type: "firewall", imageOn: "img/firewall-on.svg" },
    { type: "Access point", imageOn: "img/default-on.svg" },
    { type: "undefined" },
  ]);
});

test("the Topology Zoo's nodes are routers, and keep their legend as a property", () => {
  const { elements } = imported(graphmlOf([{ Internal: 1, type: "On-Net Market" }, { Internal: 0 }]));
  expect(elements).toMatchObject([
    { type: "router", properties: { type: "On-Net Market" } },
    { type: "router" },
  ]);
});

test("names that the model would refuse are mended and reported", () => {
  const { elements, answer } = imported(graphmlOf([{ label: "core\n\t1" }, { label: "🛰".repeat(300) }]));
  expect(elements.map(({ name }) => name)).toEqual(["core 1", "🛰".repeat(256)]);
  expect(answer.warnings).toEqual([
    expect.stringContaining("control characters"),
    expect.stringContaining("cut to 256"),
  ]);
});

test("properties beyond the limits are cut and reported", () => {
  const many = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`p${index}`, index]));
  const { elements, answer } = imported(graphmlOf([{ note: "x".repeat(5000), ...many }]));
  expect(Object.keys(elements[0].properties)).toHaveLength(256);
  expect(elements[0].properties.note).toHaveLength(4096);
  expect(answer.warnings).toEqual([
    expect.stringContaining("cut to 4096"),
    expect.stringContaining(": 45 ("),
  ]);
});

test("a property may be named __proto__", () => {
  const { elements } = imported(graphmlOf([{ ["__proto__"]: "text" }]));
  expect(Object.entries(elements[0].properties)).toEqual([["__proto__", "text"]]);
});

test.each([
  { lat: 91, lon: 0 },
  { lat: 1, lon: 181 },
  { lat: "NaN", lon: 3 },
  { lat: 1 },
  { x: 1e300, y: 0 },
])("the coordinates %o are ignored and reported", (data) => {
  expect(imported(graphmlOf([data])).answer.warnings).toEqual([
    expect.stringMatching(/^Impossible or incomplete/),
  ]);
});
