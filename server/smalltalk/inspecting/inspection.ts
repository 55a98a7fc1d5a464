import {
  type Inspection,
  itemsPerPage,
  type Row,
  type Summary,
} from "../../../shared/protocol/inspection.ts";
import { isText, toArray, toSmallInteger, toText } from "../runtime/conversions.ts";
import { send } from "../runtime/dispatch.ts";
import { classOf } from "../runtime/globals.ts";
import { references } from "../runtime/references.ts";
import { nil, type Slots, type Value } from "../runtime/values.ts";
import { attempt } from "./attempts.ts";
import { summariesOf } from "./summaries.ts";

type Entry = readonly [key: Value, value: Value];

const limitMs = 800;
const mostFields = 500;

/** What an inspector shows of an object. Where its class's own methods fail, it still shows the slots. */
export function inspect(subject: Value, wantedSkip: number): Inspection {
  const problems: string[] = [];
  const ask = <Result>(selector: string, read: (answer: Value) => Result, ...values: Value[]) => {
    const outcome = attempt(limitMs, () => read(send(subject, selector, ...values)));
    if ("result" in outcome) return outcome.result;
    problems.push(`#${selector} failed. ${outcome.problem}`);
    return undefined;
  };

  const fields = ask("inspectorFields", (answer) => entriesOf(answer, mostFields)) ?? slotsOf(subject);
  const record = ask("inspectorRecord", recordOf) ?? null;
  const size = ask("inspectorSize", (answer) => (answer === nil ? null : toSmallInteger(answer))) ?? null;
  // The collection may have shrunk since the page was chosen.
  const lastPage = Math.floor(((size ?? 0) - 1) / itemsPerPage) * itemsPerPage;
  const skipped = Math.max(0, Math.min(wantedSkip, lastPage));
  const range = [skipped + 1, Math.min(size ?? 0, skipped + itemsPerPage)];
  const items =
    (size && ask("inspectorItemsFrom:to:", (answer) => entriesOf(answer, itemsPerPage), ...range)) || [];

  // The object itself comes last, since it is slow to print if any of its parts is.
  const entries = [...fields, ...items];
  const summaries = summariesOf([...entries.flat(), subject]);
  const refer = references.newGroup();
  const rows = entries.map(([key, value], index): Row => {
    const [printedKey, summary] = summaries.slice(2 * index, 2 * index + 2) as [Summary, Summary];
    const label = index < fields.length && isText(key) ? toText(key) : printedKey.text;
    return { ...summary, label, reference: refer(value) };
  });
  const shown = { fields: rows.slice(0, fields.length), items: rows.slice(fields.length) };
  return { ...(summaries.at(-1) as Summary), ...shown, skipped, size, record, problems };
}

function entriesOf(answer: Value, most: number): Entry[] {
  const associations = send(answer, "isDictionary") === true ? send(answer, "associations") : answer;
  return toArray(associations)
    .slice(0, most)
    .map((each) => [send(each, "key"), send(each, "value")]);
}

function slotsOf(subject: Value): Entry[] {
  return Array.from(classOf(subject).layout, ([name, key]) => [name, (subject as Slots)[key] ?? nil]);
}

function recordOf(answer: Value): Inspection["record"] {
  if (answer === nil) return null;
  const kind = toText(send(answer, "key")) === "link" ? "link" : "element";
  return { kind, id: toSmallInteger(send(answer, "value")) };
}
