import { type Edit, subjectOf } from "../../../shared/change-log/edits.ts";
import { limits } from "../../../shared/limits.ts";
import type { Change } from "../../../shared/model/changes.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { CodeChangeRecord } from "../../../shared/model/tool-records.ts";
import { codeIdOf } from "../../../shared/syntax/definitions.ts";
import type { ScriptRequest } from "../runner-messages.ts";

const endOf = (entry: CodeChangeRecord | undefined): number =>
  entry ? entry.offset + JSON.stringify(entry).length : 0;

/** Logs one script's edits, and drops the oldest entries to make room. The work does not grow with the log. */
export function appendToLog(
  edits: readonly Edit[],
  log: Model,
  { user, author }: Pick<ScriptRequest, "user" | "author">,
): Change[] {
  const [oldest] = log.all("codeChange");
  const batch = (oldest?.id ?? 1) + log.count("codeChange");
  const time = Date.now();
  let end = endOf(log.get("codeChange", batch - 1));
  const entries = edits.map((edit, index): CodeChangeRecord => {
    const target = codeIdOf(subjectOf(edit));
    const entry = { id: batch + index, batch, offset: end, target, ...edit, time, user, author };
    end = endOf(entry);
    return entry;
  });

  const newest = batch + entries.length - 1;
  // The newest stays whatever its size, because the next entry takes its number from it.
  const isKept = ({ id, offset }: CodeChangeRecord): boolean =>
    id === newest || (newest - id < limits.changeLogEntries && end - offset <= limits.changeLogCharacters);
  const dropped: Change[] = [];
  for (const entry of log.all("codeChange")) {
    if (isKept(entry)) break;
    dropped.push({ op: "remove", kind: "codeChange", id: entry.id });
  }
  const added = entries.filter(isKept).map((record): Change => ({ op: "add", kind: "codeChange", record }));
  return [...dropped, ...added];
}
