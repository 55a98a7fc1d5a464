import { type Change, targetOf } from "../../shared/model/changes.ts";
import { kinds, traitsOf } from "../../shared/model/kinds.ts";
import type { Model } from "../../shared/model/model.ts";
import type { Id } from "../../shared/model/records.ts";
import { Refusal } from "../../shared/refusal.ts";

const attachedKinds = kinds.filter((kind) => traitsOf[kind].isAttached);

/** A change, after the removal of whatever is attached to what it removes. No writer need know of those. */
export function withAttachments(change: Change, model: Model): Change[] {
  if (change.op === "add" && traitsOf[change.kind].isAttached) checkOwner(targetOf(change) as Id, model);
  if (change.op !== "remove" || (change.kind !== "element" && change.kind !== "link")) return [change];
  const { id } = change;
  const attached = attachedKinds.filter((kind) => model.get(kind, id));
  return [...attached.map((kind) => ({ op: "remove", kind, id }) as Change), change];
}

function checkOwner(id: Id, model: Model): void {
  if (!model.get("element", id) && !model.get("link", id))
    throw new Refusal("NotFound", "This element is no longer on the map.");
}
