import type { Inspection, Summary } from "../../../shared/protocol/inspection.ts";
import type { Failure } from "../../../shared/protocol/messages.ts";
import type { Reference } from "../../../shared/protocol/tool-messages.ts";
import { type Source, smalltalk } from "../../../shared/syntax/literals.ts";
import type { Evaluate } from "../tool.ts";

export type Answer<Data> = { readonly ok: true; readonly data: Data } | Failure;

/** As a preview, so that looking changes nothing on the map, whatever a `printOn:` does. */
async function ask<Data>(evaluate: Evaluate, receiver: Reference, query: Source): Promise<Answer<Data>> {
  const result = await evaluate(query.text, { receiver, answer: "data", preview: true });
  return result.ok ? { ok: true, data: result.data as Data } : result;
}

export function inspectionOf(
  evaluate: Evaluate,
  object: Reference,
  skipped: number,
): Promise<Answer<Inspection>> {
  return ask(evaluate, object, smalltalk`Inspection of: self skipping: ${skipped}`);
}

export function summaryOf(evaluate: Evaluate, object: Reference): Promise<Answer<Summary>> {
  return ask(evaluate, object, smalltalk`Inspection summaryOf: self`);
}
