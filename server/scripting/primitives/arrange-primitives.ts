import { type Manner, rearrange } from "../../layout/rearrange.ts";
import { type PrimitiveTable, toArray, type Value } from "../../smalltalk/smalltalk.ts";
import type { Stage } from "./stage.ts";

export function primitives(stage: Stage): PrimitiveTable {
  const arranging = (manner: Manner) => (_class: Value, elements: Value) => {
    const ids = new Set(toArray(elements).map((each) => stage.element(stage.elements.checked(each)).id));
    stage.write((transaction) => {
      for (const [id, { x, y }] of rearrange(stage.model, ids, manner)) {
        const before = stage.model.get("element", id);
        if (before?.x !== x || before.y !== y) transaction.set("element", id, { x, y });
      }
    });
  };
  return { "elements.arrangeByForce": arranging("force"), "elements.arrangeInTiers": arranging("tiers") };
}
