import { expect, test } from "vitest";
import { graphmlOf } from "../../test/support/graphml.ts";
import { imported } from "../../test/support/importing.ts";

function namesAlong(axis: "x" | "y", places: Record<string, [number | string, number | string]>) {
  const nodes = Object.entries(places).map(([label, [Latitude, Longitude]]) => ({
    label,
    Latitude,
    Longitude,
  }));
  return imported(graphmlOf(nodes))
    .elements.toSorted((a, b) => a[axis] - b[axis])
    .map(({ name }) => name);
}

test("north is up and east is right", () => {
  const cities = {
    York: [40.7, -74],
    Chicago: [41.9, -87.7],
    Seattle: [47.6, -122.3],
    Angeles: ["34,1", "-118,2"],
  };
  expect(namesAlong("x", cities)).toEqual(["Seattle", "Angeles", "Chicago", "York"]);
  expect(namesAlong("y", cities)).toEqual(["Seattle", "Chicago", "York", "Angeles"]);
});

test("a network across the date line stays in one piece", () => {
  const cities = { Honolulu: [21.3, -157.9], Sydney: [-33.9, 151.2], Suva: [-18.1, 178.4] };
  expect(namesAlong("x", cities)).toEqual(["Sydney", "Suva", "Honolulu"]);
});

test("a network around the world looks like the usual map, with room for the pole", () => {
  const cities = { Tokyo: [35.7, 139.7], London: [51.5, 0], Pole: [-90, -74], Angeles: [34.1, -118.2] };
  expect(namesAlong("x", cities)).toEqual(["Angeles", "Pole", "London", "Tokyo"]);
});

test("a drawing that reads well is kept exactly", () => {
  const drawing = [
    { x: -40, y: 0 },
    { x: 200, y: 35 },
    { x: 90, y: 300 },
  ];
  expect(imported(graphmlOf(drawing))).toMatchObject({ elements: drawing, answer: { warnings: [] } });
});

test.each([1e-6, 1, 1e8])("a drawing %d units wide is scaled to the window", (size) => {
  const { elements } = imported(
    graphmlOf([
      { x: 0, y: 0 },
      { x: size, y: size / 2 },
    ]),
  );
  expect(elements).toMatchObject([
    { x: 120, y: 100 },
    { x: 1200, y: 640 },
  ]);
});

test("Gephi's y axis, which points up, is turned over", () => {
  const look = { size: 10, r: 0, g: 0, b: 0 };
  const [low, high] = imported(
    graphmlOf([
      { x: 0, y: 0, ...look },
      { x: 0, y: 200, ...look },
    ]),
  ).elements;
  expect(high.y).toBeLessThan(low.y);
});

test("nodes that were placed or moved are reported", () => {
  const nodes = [{ x: 0, y: 0 }, { x: 0, y: 0 }, { x: 400, y: 0 }, {}];
  expect(imported(graphmlOf(nodes, [[2, 3]])).answer.warnings).toEqual([
    "Nodes moved to make room for icons: 2 ('0', '1').",
    "Nodes without coordinates, placed by their links: 1 ('3').",
  ]);
});
