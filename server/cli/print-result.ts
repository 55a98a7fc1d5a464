import type { ScriptResult } from "../../shared/protocol/messages.ts";

/** What a script wrote to the Transcript, then its value if it has one. */
export function printResult(result: ScriptResult): void {
  if (result.transcript) console.log(result.transcript.replace(/\r\n?/g, "\n").replace(/\n$/, ""));
  if (result.ok) console.log(result.value);
}
