import fc from "fast-check";
import { expect, it } from "vitest";
import { HashedStorage } from "./hashed-storage.ts";
import type { Value } from "./values.ts";

it("behaves as a Map does, even when unequal keys share a hash", () => {
  const content = (key: Value) => Number(String(key));
  const steps = fc.array(fc.tuple(fc.constantFrom("put", "remove"), fc.nat(8), fc.nat()), { size: "medium" });
  const property = fc.property(steps, (changes) => {
    const storage = new HashedStorage({
      tokenOf: () => undefined,
      hashOf: (key) => content(key) % 3,
      areEqual: (first, second) => content(first) === content(second),
    });
    const model = new Map<number, number>();
    for (const [action, key, value] of changes) {
      if (action === "put") {
        storage.put([key], value);
        model.set(key, value);
      } else {
        expect(storage.remove([key])?.value).toBe(model.get(key));
        model.delete(key);
      }
      expect(storage.find([key])?.value).toBe(model.get(key));
    }
    expect([...storage.entries.values()].map(({ key, value }) => [content(key), value])).toEqual([...model]);
  });
  fc.assert(property, { seed: 1 });
});
