import { type Change, update } from "../../../shared/model/changes.ts";
import type { Model } from "../../../shared/model/model.ts";
import { type CodeChange, codeIdOf } from "../../../shared/syntax/definitions.ts";
import type { ScriptRequest } from "../runner-messages.ts";

/** What a script's changes to classes and methods mean for the records. The last word on each counts. */
export function recordChangesFor(
  codeChanges: readonly CodeChange[],
  committed: Model,
  _request: ScriptRequest,
): Change[] {
  return [...new Map(codeChanges.map((change) => [codeIdOf(change), change]))].flatMap(
    ([id, change]): Change[] => {
      const isStored = committed.get("code", id) !== undefined;
      if (change.kind === "classRemoval" || change.kind === "methodRemoval") {
        return isStored ? [{ op: "remove", kind: "code", id }] : [];
      }
      const definition = change;
      return [
        isStored
          ? update("code", id, { definition })
          : { op: "add", kind: "code", record: { id, definition } },
      ];
    },
  );
}
