import fc from "fast-check";
import { expect, it } from "vitest";
import { TestScripts } from "./test-scripts.ts";

it("gives up a heap's elements in order, whatever was added and removed", () => {
  const scripts = new TestScripts();
  const numbers = fc.array(fc.nat(30), { maxLength: 40, size: "max" });
  const property = fc.property(numbers, numbers, (added, removed) => {
    const source = `
      heap := Heap withAll: #(${added.join(" ")}).
      sorted := heap asSortedCollection.
      { heap. sorted } do: [ :each | each removeAllFoundIn: #(${removed.join(" ")}) ].
      ((1 to: heap size) collect: [ :each | heap removeFirst ]) = sorted asArray`;
    expect(scripts.print(source)).toBe("true");
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
