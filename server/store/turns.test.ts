import { expect, test } from "vitest";
import { Turns } from "./turns.ts";

test("a job waits for at most one of those that were taken behind, even if that one fails", async () => {
  const turns = new Turns();
  const order = [];
  const note = (name) => () => void order.push(name);
  const first = turns.takeBehind(() => {
    turns.take(note("person"));
    throw new Error("failed");
  });
  await Promise.allSettled([first, turns.takeBehind(note("second")), turns.takeBehind(note("third"))]);
  expect(order).toEqual(["person", "second", "third"]);
});
