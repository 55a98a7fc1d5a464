import { changesAnything, definitionAfter, type Edit } from "../../../shared/change-log/edits.ts";
import { type Change, update } from "../../../shared/model/changes.ts";
import type { Model } from "../../../shared/model/model.ts";
import { type CodeChange, codeIdOf } from "../../../shared/syntax/definitions.ts";
import { appendToLog } from "../change-log/appending.ts";
import { withRenames } from "../change-log/renames.ts";
import type { ScriptRequest } from "../runner-messages.ts";

/** What a script's changes to classes and methods mean for the records. The last word on each counts. */
export function recordChangesFor(
  codeChanges: readonly CodeChange[],
  committed: Model,
  request: ScriptRequest,
): Change[] {
  if (codeChanges.length === 0) return [];
  const edits = new Map<string, Edit>();
  for (const change of codeChanges) {
    const id = codeIdOf(change);
    edits.set(id, { before: committed.get("code", id)?.definition ?? null, after: definitionAfter(change) });
  }
  const logged = withRenames(edits, codeChanges).filter(changesAnything);
  return [
    ...[...edits].filter(([, edit]) => changesAnything(edit)).map(recordChange),
    ...appendToLog(logged, committed, request),
  ];
}

function recordChange([id, { before, after: definition }]: [string, Edit]): Change {
  if (!definition) return { op: "remove", kind: "code", id };
  return before
    ? update("code", id, { definition })
    : { op: "add", kind: "code", record: { id, definition } };
}
