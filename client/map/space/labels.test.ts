import { describe, expect, test } from "vitest";
import { placeNames } from "./atlas.ts";
import { claimFigureSpot } from "./figure-spots.ts";
import { boxAround, mapPoint } from "./geometry.ts";
import { LabelSpace } from "./label-space.ts";
import { nameRoom, roomForName } from "./name-room.ts";
import { routeBetween } from "./route.ts";

const origin = mapPoint(0, 0);

describe("a link's figures", () => {
  const footprint = (at) => [boxAround(at, 26), boxAround(mapPoint(at.x, at.y + 47), 34, 15)];
  function spotTowards(end) {
    const space = new LabelSpace([origin, end].flatMap(footprint));
    return claimFigureSpot(routeBetween(origin, end, { index: 0, count: 1 }), space, 1);
  }

  test("find room on a link of 100 units in any direction", () => {
    const angles = Array.from({ length: 72 }, (_, step) => (step * Math.PI) / 36);
    expect(
      angles.filter((angle) => !spotTowards(mapPoint(100 * Math.cos(angle), 100 * Math.sin(angle)))),
    ).toEqual([]);
  });

  test("lie in a row on a long level link, and in a stack on a short one", () => {
    expect(spotTowards(mapPoint(300, 0))).toMatchObject({ form: "row", at: { x: 150, y: 0 } });
    expect(spotTowards(mapPoint(120, 0))).toMatchObject({ form: "stack", at: { x: 60, y: 0 } });
  });
});

describe("the room for a name", () => {
  const beside = (x, y, width) => roomForName(origin, [{ at: mapPoint(x, y), width }], 1);

  test("is the most where no neighbour is level with it", () => {
    expect([beside(0, 100, 70), beside(120, -60, 70)]).toEqual([nameRoom.most, nameRoom.most]);
  });

  test("reaches a short name or an icon, and is shared with a long name", () => {
    expect([beside(160, 0, 70), beside(160, 40, 70), beside(160, 0, 300)]).toEqual([230, 250, 140]);
  });
});

describe("names from afar", () => {
  const page = { scale: 0.2, visible: boxAround(origin, 5000), covered: [] };
  /** Seven by seven, too close for a name between them. The middle one is number 24. */
  const crowd = (special) =>
    Array.from({ length: 49 }, (_, id) => ({
      id,
      at: mapPoint((id % 7) * 100, Math.floor(id / 7) * 100),
      condition: "normal",
      links: 1,
      widths: [60],
      ...special[id],
    }));

  test.each([
    [{ condition: "off" }, true],
    [{ condition: "high" }, true],
    [{ links: 9 }, true],
    [{ links: 2 }, false],
  ])("that %j is named in the middle of a crowd is %s", (middle, isNamed) => {
    expect(placeNames(crowd({ 24: middle }), page).has(24)).toBe(isNamed);
  });

  test("what is off chooses first, then what is high, then hubs", () => {
    const spots = placeNames(
      crowd({ 8: { links: 9 }, 24: { condition: "high" }, 40: { condition: "off" } }),
      page,
    );
    expect([...spots.keys()].slice(0, 3)).toEqual([40, 24, 8]);
  });

  test("a name stands beside its mark where above and below are taken", () => {
    const covered = [100, -100].map((y) => boxAround(mapPoint(0, y), 50));
    expect(placeNames(crowd({}).slice(0, 1), { ...page, covered }).get(0).at.y).toBe(0);
  });

  test("a name avoids the controls, and then keeps its side", () => {
    const lone = crowd({}).slice(0, 1);
    const avoiding = placeNames(lone, { ...page, covered: [boxAround(mapPoint(0, 100), 50)] });
    expect(avoiding.get(0).at.y).toBeLessThan(0);
    expect(placeNames(lone, page, avoiding)).toEqual(avoiding);
  });
});
