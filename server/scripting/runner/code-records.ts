import { type Change, update } from "../../../shared/model/changes.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { CodeChange } from "../../smalltalk/smalltalk.ts";

export function codeIdOf(change: CodeChange): string {
  if ("name" in change) return change.name;
  return `${change.className}${change.side === "class" ? " class" : ""}>>${change.selector}`;
}

/** What a script's change to a class or method means for the records; nothing where they already agree. */
export function recordChangeFor(change: CodeChange, model: Model): Change | undefined {
  const id = codeIdOf(change);
  const isStored = model.get("code", id) !== undefined;
  if (change.kind === "classRemoval" || change.kind === "methodRemoval") {
    return isStored ? { op: "remove", kind: "code", id } : undefined;
  }
  return isStored
    ? update("code", id, { definition: change })
    : { op: "add", kind: "code", record: { id, definition: change } };
}
