import { type Change, update } from "../../shared/model/changes.ts";
import {
  type ElementRecord,
  type Id,
  type LinkRecord,
  type PropertyValue,
  propertyOf,
  type State,
} from "../../shared/model/records.ts";
import { Refusal } from "../../shared/refusal.ts";
import type { LinkRates } from "./driver.ts";

const words: Readonly<Record<State, RegExp>> = { on: /^(on|true|1)$/i, off: /^(off|false|0)$/i };

function refuse(message: string): never {
  throw new Refusal("InvalidValue", message);
}

export const stateIn = (value: unknown): State | undefined =>
  (["on", "off"] as const).find((state) => words[state].test(String(value).trim()));

function usageIn(value: PropertyValue): number {
  // Number would make a zero of false and of empty text.
  const usage = typeof value === "boolean" || String(value).trim() === "" ? Number.NaN : Number(value);
  return Number.isFinite(usage) ? usage : refuse("It is not a number.");
}

/** The change that gives an element this reading, unless it has it already. */
export function elementChange(
  element: ElementRecord,
  name: string,
  value: PropertyValue,
): Change | undefined {
  const { id } = element;
  if (name === "state") {
    const state = stateIn(value) ?? refuse("It is neither on nor off.");
    return state === element.state ? undefined : update("element", id, { state });
  }
  if (name === "usage") {
    const usage = usageIn(value);
    return usage === element.usage ? undefined : update("element", id, { usage });
  }
  return value === propertyOf(element, name)
    ? undefined
    : { op: "put", kind: "element", id, key: name, value };
}

/** The same for a link, whose rates were measured at this end. */
export function linkChange(link: LinkRecord, end: Id, rates: LinkRates): Change | undefined {
  const capacity = link.capacity ?? rates.speed ?? 0;
  if (!(capacity > 0)) refuse("The port tells no speed. Give the link a capacity.");
  const share = (bits: number): number =>
    Number.isFinite(bits) && bits >= 0
      ? Math.min(100, Number(((100 * bits) / capacity).toPrecision(4)))
      : refuse("It is not a rate.");
  const [forward, backward] = end === link.from ? [rates.out, rates.in] : [rates.in, rates.out];
  const fields = { usageForward: share(forward), usageBackward: share(backward) };
  const isSame = fields.usageForward === link.usageForward && fields.usageBackward === link.usageBackward;
  return isSame ? undefined : update("link", link.id, fields);
}
