import { expect, test } from "vitest";
import { matching, passagesOf } from "./passages.ts";

const written = (...texts) => passagesOf(texts.map((text, time) => ({ time, text })));
const shown = (passages) => passages.map(({ entry, text }) => [entry.time, text]);

test("a line belongs to the script that began it", () => {
  expect(shown(written("a\nb", "c", "d\ne\n", "\n", "f"))).toEqual([
    [0, "a\nbcd\n"],
    [2, "e\n"],
    [3, "\n"],
    [4, "f"],
  ]);
});

test("the filter finds a word that two scripts wrote, and hides the other lines", () => {
  expect(shown(matching(written("tank\nPu", "mp on\n", "valve\n"), "pump"))).toEqual([[0, "Pump on"]]);
});
