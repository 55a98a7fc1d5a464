import { readingIn } from "../../../shared/devices/health.ts";
import type { Reading } from "../../../shared/model/device-records.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { ElementRecord, Id, LinkRecord } from "../../../shared/model/records.ts";
import type { Inspection } from "../../../shared/protocol/inspection.ts";
import { type Printable, printLiteral, Source, smalltalk } from "../../../shared/syntax/literals.ts";
import { type Load, loadsOf, usageOf } from "../../state/condition.ts";
import { timeOf } from "../time-of.ts";

/** A value of an element or a link, read from the page's replica. */
export interface LiveValue {
  readonly label: string;
  readonly text: string;
  /** What to send to `self` for the object itself. */
  readonly message: string;
}

export interface LiveRecord {
  readonly name: string;
  readonly values: readonly LiveValue[];
}

function answerTo(message: string, value: Printable, label = message): LiveValue {
  return { label, text: printLiteral(value), message };
}

/** The inspector shows what the object answers, so a value that is not live stays, with a comment that says so. */
function judged(value: LiveValue, reading: Reading | undefined): LiveValue {
  if (!reading || reading.quality === "good") return value;
  const remark = reading.time === null ? "no reading yet" : `stale, last read ${timeOf(reading.time)}`;
  return { ...value, text: `${value.text} "${remark}"` };
}

function measured(value: LiveValue, load: Load, reading: Reading | undefined): LiveValue {
  return load === "unmeasured" ? { ...value, text: `${value.text} "not measured"` } : judged(value, reading);
}

function ofElement(element: ElementRecord, records: Model): LiveRecord {
  const { id, name, type, state, usage, x, y, properties } = element;
  const health = records.get("health", id);
  const values = [
    answerTo("elName", name),
    answerTo("elType", new Source(type)),
    judged(answerTo("state", state), health?.fields.state),
    measured(answerTo("usage", usage), usageOf(element, records), health?.fields.usage),
    answerTo("position", smalltalk`${x} @ ${y}`),
    ...Object.entries(properties).map(([key, value]) =>
      judged(answerTo(smalltalk`at: ${key}`.text, value), readingIn(health, key)),
    ),
  ];
  return { name, values };
}

function ofLink(link: LinkRecord, records: Model): LiveRecord {
  const nameOf = (id: Id): Source => new Source(records.get("element", id)?.name ?? "");
  const [forward, backward] = loadsOf(link, records);
  const fields = records.get("health", link.id)?.fields;
  const values = [
    answerTo("from", nameOf(link.from)),
    answerTo("to", nameOf(link.to)),
    answerTo("label", link.label),
    answerTo("capacity", link.capacity),
    measured(
      answerTo("usageFrom: self from", link.usageForward, "usage forward"),
      forward,
      fields?.usageForward,
    ),
    measured(
      answerTo("usageFrom: self to", link.usageBackward, "usage backward"),
      backward,
      fields?.usageBackward,
    ),
  ];
  return { name: `${nameOf(link.from)} – ${nameOf(link.to)}`, values };
}

/** Nothing if the record has left the map. */
export function liveRecordOf(
  { kind, id }: NonNullable<Inspection["record"]>,
  records: Model,
): LiveRecord | undefined {
  const [element, link] = [records.get("element", id), records.get("link", id)];
  return kind === "element" ? element && ofElement(element, records) : link && ofLink(link, records);
}
