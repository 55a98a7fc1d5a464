import { expect, test } from "vitest";
import { update } from "../../../shared/model/changes.ts";
import { defaultType } from "../../../shared/model/element-types.ts";
import { newElement, newLink } from "../../../shared/model/records.ts";
import { Replica } from "../../../shared/model/replica.ts";
import { cameTrue } from "./comparison.ts";
import { Forecast } from "./forecast.ts";
import { itemsOf } from "./items.ts";
import { Sketch } from "./sketch.ts";

const element = (id, name, x = 0, y = 0) => newElement({ ...defaultType, type: "pump", id, name, x, y });
const add = (kind, record) => ({ op: "add", kind, record });
const map = new Replica({ element: [element(1, "a"), element(2, "b", 100)] });
const itemsFor = (changes) => itemsOf(new Forecast(changes, map, new Replica()), new Map());
const listed = (...changes) => itemsFor(changes).map(({ fate, title, details }) => [fate, title, ...details]);

test("each record is listed once, with all that would become of it", () => {
  expect(
    listed(
      update("element", 1, { x: 20, usage: 12.5 }),
      update("element", 1, { name: "z" }),
      { op: "put", kind: "element", id: 1, key: "constructor", value: "x" },
      add("element", element(3, "c", 5, 6)),
      add("link", newLink({ id: 4, from: 1, to: 3 })),
      update("caster", 0, { running: true }),
      add("setting", { id: "raise", value: true }),
    ),
  ).toEqual([
    [
      "moved",
      "a",
      "position 0@0 → 20@0",
      "name a → z",
      "usage 0% → 12.5%",
      "property constructor none → 'x'",
    ],
    ["added", "c", "position 5@6", "type pump"],
    ["added", "Link z – c"],
    ["changed", "The caster", "state stopped → started"],
    ["added", "Setting raise", "value true"],
  ]);
});

test("what would end as it began is not listed", () => {
  const removal = { op: "remove", kind: "element", id: 3 };
  expect(listed(update("element", 1, { state: "on" }), add("element", element(3, "c")), removal)).toEqual([]);
});

test("a real run matches its preview despite new ids and readings, and in no other case", () => {
  const run = (id, x) => [
    add("element", element(id, "c", x)),
    add("link", newLink({ id: id + 1, from: 1, to: id })),
  ];
  expect(cameTrue(run(3, 0), [update("element", 2, { usage: 9 }), ...run(5, 0)])).toBe(true);
  expect(cameTrue(run(3, 0), run(5, 20))).toBe(false);
  expect(cameTrue(run(3, 0), [...run(5, 0), update("element", 2, { state: "off" })])).toBe(false);
  expect(cameTrue(run(3, 0), [])).toBe(false);
});

test("of 10,000 marks a bounded number is drawn, and a lone one is among them", () => {
  const crowd = Array.from({ length: 10_000 }, (_, i) =>
    element(10 + i, `e${i}`, (i % 100) * 20, Math.floor(i / 100) * 20),
  );
  const items = itemsFor([element(9, "lone", 3000, 3000), ...crowd].map((each) => add("element", each)));
  const sketch = new Sketch(
    { corner: { x: 0, y: 0 }, scale: 1 },
    { minX: 0, minY: 0, maxX: 4000, maxY: 4000 },
  );
  const drawn = sketch.spaced(sketch.inView(items)).map(({ title }) => title);
  expect(drawn.length).toBeLessThanOrEqual(1000);
  expect(drawn).toContain("lone");
});
