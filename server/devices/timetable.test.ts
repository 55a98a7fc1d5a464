import { expect, test } from "vitest";
import { Pacer, Timetable } from "./timetable.ts";

const crowd = (count, everyMs, pacer = new Pacer()) =>
  Array.from({ length: count }, () => new Timetable(everyMs, pacer, 5000));

test("a lone source is polled at once, and slow answers cause no drift", () => {
  const [timetable] = crowd(1, 1000);
  expect(timetable.first).toBe(5000);
  expect([timetable.next(5000, 5300, 0), timetable.next(6020, 6900, 0)]).toEqual([6000, 7000]);
});

test("a crowd starts promptly, and is then spread over the period", () => {
  const timetables = crowd(1000, 10_000);
  expect(timetables.at(-1).first).toBeLessThan(7000);
  const perSecond = Array(10).fill(0);
  for (const each of timetables) perSecond[Math.floor(each.next(each.first, each.first, 0) / 1000) % 10]++;
  expect(Math.max(...perSecond)).toBeLessThan(105);
});

test("a stall is not made up for, and what it held up is strung out", () => {
  const timetables = crowd(100, 1000);
  expect(timetables[0].next(60_900, 60_950, 0)).toBe(62_000);
  expect(new Set(timetables.map((each) => each.waitInCrowd(60_900))).size).toBe(100);
});

test("a first miss is tried again soon, and further ones back off up to a cap", () => {
  const waits = (everyMs) =>
    [1, 2, 3, 4, 5, 2000].map((misses) => crowd(1, everyMs)[0].next(5000, 5000, misses) - 5000);
  expect(waits(2000)).toEqual([1000, 2000, 4000, 8000, 16_000, 16_000]);
  expect(waits(10_000)).toEqual([1000, 10_000, 20_000, 30_000, 30_000, 30_000]);
  expect(waits(60_000)).toEqual([1000, 60_000, 60_000, 60_000, 60_000, 60_000]);
});
