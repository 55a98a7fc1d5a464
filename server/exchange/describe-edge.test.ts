import { expect, test } from "vitest";
import { graphmlOf } from "../../test/support/graphml.ts";
import { imported } from "../../test/support/importing.ts";

const importedEdge = (data: Record<string, string | number>) => imported(graphmlOf([{}, {}], [[0, 1, data]]));

test.each([
  [{ LinkSpeedRaw: 64_000, LinkSpeed: "1" }, 64_000],
  [{ LinkSpeed: "2.5", LinkSpeedUnits: "G" }, 2.5e9],
  [{ bandwidth: "100 Mbit/s" }, 1e8],
  [{ capacity: 1e10 }, 1e10],
  [{ LinkLabel: "OC-192c" }, 9_953_280_000],
  [{ label: "10GbE" }, 1e10],
  [{ label: "5m" }, null],
  [{ label: "100" }, null],
])("%o has the capacity %d", (data, capacity) => {
  expect(importedEdge(data)).toMatchObject({ links: [{ capacity }], answer: { warnings: [] } });
});

test.each(["fast", "-1", "0", "10 MB/s"])("the speed '%s' is left out and reported", (speed) => {
  const { links, answer } = importedEdge({ speed });
  expect(links[0].capacity).toBeNull();
  expect(answer.warnings).toEqual([`Link speeds that were not understood: 1 ('${speed}').`]);
});

test("a bare speed that may have meant megabits is reported", () => {
  expect(importedEdge({ speed: 1000 }).answer.warnings).toEqual([
    expect.stringContaining("read as bits a second"),
  ]);
});
