import fc from "fast-check";
import { expect, it } from "vitest";
import { OrderedStorage } from "./ordered-storage.ts";

it("behaves as an array does under insertions and removals anywhere", () => {
  const places = fc.constantFrom(0, 0, 0.5, 1);
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), places), { size: "large" }), (changes) => {
    const model = Array.from({ length: 40 }, (_, index) => -index);
    const storage = new OrderedStorage([...model]);
    changes.forEach(([inserts, place], element) => {
      if (inserts || model.length === 0) {
        const index = Math.floor(place * model.length);
        storage.insert(index, element);
        model.splice(index, 0, element);
      } else {
        const index = Math.floor(place * (model.length - 1));
        expect(storage.remove(index)).toBe(model.splice(index, 1)[0]);
      }
    });
    expect(storage.toArray()).toEqual(model);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
