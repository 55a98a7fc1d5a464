import type { Change } from "../../../shared/model/changes.ts";
import type { ScriptResult } from "../../../shared/protocol/messages.ts";
import type { Preview } from "../../../shared/protocol/tool-messages.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { cameTrue } from "./comparison.ts";

/** Tells of the changes to the map and to the tools' records, and with undefined of a snapshot. */
export function onChanges(
  { page, records }: ToolContext,
  listener: (changes: readonly Change[] | undefined) => void,
): () => void {
  const stops = [page.model.changed.listen(listener), records.changed.listen(listener)];
  return () => {
    for (const stop of stops) stop();
  };
}

/** Runs the script again, for real. Its changes arrive before its answer does. */
export async function apply(
  { script, options }: Visits["preview"],
  shown: Preview,
  context: ToolContext,
): Promise<{ result: ScriptResult; isAsShown: boolean }> {
  const seen: (readonly Change[])[] = [];
  const stop = onChanges(context, (changes) => seen.push(changes ?? []));
  const receiver = options?.receiver;
  // Without its receiver the script would mean something else, so it is not offered to be run again.
  const result = await (receiver ? context.evaluate(script, { receiver }) : context.send(script));
  stop();
  return { result, isAsShown: cameTrue(shown.changes, seen.flat()) };
}
