import { inspect } from "../inspecting/inspection.ts";
import { summariesOf } from "../inspecting/summaries.ts";
import { toSmallInteger } from "../runtime/conversions.ts";
import { fromData } from "../runtime/data-answer.ts";
import { send } from "../runtime/dispatch.ts";
import type { HashedStorage } from "../runtime/hashed-storage.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { inspected } from "../runtime/references.ts";
import type { Value } from "../runtime/values.ts";

export const inspectionPrimitives: PrimitiveTable = {
  "Inspection class.of:skipping:": (_, subject, count) => fromData(inspect(subject, toSmallInteger(count))),
  "Inspection class.summaryOf:": (_, subject) => fromData(summariesOf([subject])[0] ?? null),
  "Object.inspect": (self: Value) => {
    inspected.value = self;
  },
  "HashedStorage.associationsFrom:to:": (self: HashedStorage, from, to) => {
    const [first, last] = [toSmallInteger(from), toSmallInteger(to)];
    const associations: Value[] = [];
    let index = 0;
    for (const entry of self.entries.values()) {
      if (++index > last) break;
      if (index >= first) associations.push(send(entry.key, "->", entry.value));
    }
    return associations;
  },
};
