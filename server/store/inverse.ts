import type { Change } from "../../shared/model/changes.ts";
import { type ElementRecord, propertyOf } from "../../shared/model/records.ts";
import type { AppliedChange } from "./commit.ts";

/** The changes that take a commit back, in the order in which to make them. */
export function inverseOf(applied: readonly AppliedChange[]): Change[] {
  return applied.map(invert).reverse();
}

function invert({ change, before }: AppliedChange): Change {
  switch (change.op) {
    case "add":
      return { op: "remove", kind: change.kind, id: change.record.id } as Change;
    case "remove":
      return { op: "add", kind: change.kind, record: before } as Change;
    case "put":
      return { ...change, value: propertyOf(before as ElementRecord, change.key) ?? null };
    case "set": {
      const earlier = Object.entries(before ?? {}).filter(([field]) => field in change.fields);
      return { ...change, fields: Object.fromEntries(earlier) } as Change;
    }
  }
}
