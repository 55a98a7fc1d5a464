import type { Model } from "../../../shared/model/model.ts";
import type { ElementRecord, Id, LinkRecord } from "../../../shared/model/records.ts";
import type { Inspection } from "../../../shared/protocol/inspection.ts";
import { type Printable, printLiteral, Source, smalltalk } from "../../../shared/syntax/literals.ts";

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

function ofElement({ name, type, state, usage, x, y, properties }: ElementRecord): LiveRecord {
  const values = [
    answerTo("elName", name),
    answerTo("elType", new Source(type)),
    answerTo("state", state),
    answerTo("usage", usage),
    answerTo("position", smalltalk`${x} @ ${y}`),
    ...Object.entries(properties).map(([key, value]) => answerTo(smalltalk`at: ${key}`.text, value)),
  ];
  return { name, values };
}

function ofLink(link: LinkRecord, records: Model): LiveRecord {
  const nameOf = (id: Id): Source => new Source(records.get("element", id)?.name ?? "");
  const values = [
    answerTo("from", nameOf(link.from)),
    answerTo("to", nameOf(link.to)),
    answerTo("label", link.label),
    answerTo("capacity", link.capacity),
    answerTo("usageFrom: self from", link.usageForward, "usage forward"),
    answerTo("usageFrom: self to", link.usageBackward, "usage backward"),
  ];
  return { name: `${nameOf(link.from)} – ${nameOf(link.to)}`, values };
}

/** Nothing if the record has left the map. */
export function liveRecordOf(
  { kind, id }: NonNullable<Inspection["record"]>,
  records: Model,
): LiveRecord | undefined {
  const [element, link] = [records.get("element", id), records.get("link", id)];
  return kind === "element" ? element && ofElement(element) : link && ofLink(link, records);
}
