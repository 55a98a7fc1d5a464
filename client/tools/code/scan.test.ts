import fc from "fast-check";
import { expect, test } from "vitest";
import { scan } from "./scan.ts";

test("scanning goes on after a mistake", () => {
  expect(Array.from(scan("a ` b: 'open"), ({ kind, text }) => [kind, text])).toEqual([
    ["identifier", "a"],
    ["unreadable", "`"],
    ["keyword", "b:"],
    ["unreadable", "'open"],
  ]);
});

test("the tokens of any text cover all of it but the white space, in order", () => {
  const unit = fc.constantFrom(..."a1 9res.:=#$'\"([])|-`\n😀Ж");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (source) => {
      let covered = 0;
      for (const { start, end, text } of scan(source)) {
        expect(source.slice(covered, start).trim()).toBe("");
        expect(source.slice(start, end)).toBe(text);
        expect(start).toBeGreaterThanOrEqual(covered);
        covered = end;
      }
      expect(source.slice(covered).trim()).toBe("");
    }),
    { numRuns: 2000 },
  );
});
