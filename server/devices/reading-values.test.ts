import { expect, test } from "vitest";
import { newLink } from "../../shared/model/records.ts";
import { linkChange } from "./reading-values.ts";

const link = (capacity) => newLink({ id: 3, from: 1, to: 2, capacity });
const rates = { id: 3, out: 500, in: 1, speed: 1000 };

test("rates become usage in the direction of the end that measures, by the capacity or else the speed", () => {
  expect(linkChange(link(null), 1, rates).fields).toEqual({ usageForward: 50, usageBackward: 0.1 });
  expect(linkChange(link(250), 2, rates).fields).toEqual({ usageForward: 0.4, usageBackward: 100 });
});

test("with neither, or with no real rate, there is no usage", () => {
  expect(() => linkChange(link(null), 1, { ...rates, speed: 0 })).toThrow("Give the link a capacity");
  expect(() => linkChange(link(250), 1, { ...rates, in: Number.NaN })).toThrow("not a rate");
});
