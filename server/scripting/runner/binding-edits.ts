import { isField, readingIn } from "../../../shared/devices/health.ts";
import { type Command, unmetDemand } from "../../../shared/devices/set-points.ts";
import {
  hasCommand,
  linksMeasuredBy,
  readingsOf,
  setPointOf,
  unfitCredentials,
  withSource,
} from "../../../shared/devices/sources.ts";
import type { Reading, Source } from "../../../shared/model/device-records.ts";
import { checkFields, checkProperty } from "../../../shared/model/field-checks.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { ElementRecord, Id, PropertyValue, State } from "../../../shared/model/records.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { quote } from "../../../shared/syntax/literals.ts";
import type { Transaction } from "./transaction.ts";

export const sourcesOf = (model: Model, element: Id): readonly Source[] =>
  model.get("binding", element)?.sources ?? [];

export const namesReadFor = (model: Model, element: Id): string[] =>
  sourcesOf(model, element).flatMap(readingsOf);

/** The server keeps the health, so a binding that this script made has none yet. */
export const readingOf = (model: Model, id: Id, name: string): Reading =>
  readingIn(model.get("health", id), name) ?? { quality: "waiting", time: null };

export function setSources(transaction: Transaction, id: Id, sources: readonly Source[]): void {
  if (sources.length > 0) transaction.put("binding", { id, sources });
  else transaction.remove("binding", id);
}

export function bindElement(transaction: Transaction, { id, name }: ElementRecord, source: Source): void {
  const { model } = transaction;
  const fault = unfitCredentials(source, (credentials) => model.get("credential", credentials)?.kind);
  if (fault) throw new Refusal("InvalidValue", fault);
  for (const measured of linksMeasuredBy(source)) {
    const link = model.get("link", measured);
    if (link?.from !== id && link?.to !== id)
      throw new Refusal(
        "InvalidValue",
        `${quote(name)} can measure only its own links, and link ${measured} is not one.`,
      );
  }
  setSources(transaction, id, withSource(sourcesOf(model, id), source));
}

function sendAfterCommit(transaction: Transaction, { id, name }: ElementRecord, command: Command): void {
  transaction.afterCommit({ name: "command", element: id, elementName: name, command });
}

/** A bound element's state is its device's to tell, so that is asked, once the script has committed. */
export function switchElement(transaction: Transaction, element: ElementRecord, state: State): void {
  const { model, effects } = transaction;
  const { id, name } = element;
  const sources = sourcesOf(model, id);
  if (sources.length === 0) {
    transaction.set("element", id, { state });
    return;
  }
  checkFields("element", { state });
  const isSo = state === element.state;
  if (!sources.some(hasCommand)) {
    if (isSo) return;
    const advice = "Give a source its on and off commands, or unbind the element.";
    throw new Refusal(
      "NoCommand",
      `${quote(name)} is bound to a device, and has no command to switch it. ${advice}`,
    );
  }
  const isSettled =
    isSo &&
    readingOf(model, id, "state").quality === "good" &&
    !model.get("health", id)?.pending &&
    !effects.some(
      (effect) => effect.name === "command" && effect.element === id && effect.command.reading === "state",
    );
  if (!isSettled) sendAfterCommit(transaction, element, { reading: "state", value: state });
}

/** What a source gives is its device's to tell: a set point is sent there, and any other reading is refused. */
function askDevice(
  transaction: Transaction,
  element: ElementRecord,
  reading: string,
  value: PropertyValue | null,
): void {
  const { id, name } = element;
  const setPoint = sourcesOf(transaction.model, id)
    .map((source) => setPointOf(source, reading))
    .find(Boolean);
  if (!setPoint) {
    const advice = "Make it a set point to write it to the device, or unbind that source to set it by hand.";
    throw new Refusal("InvalidValue", `${quote(name)} reads ${quote(reading)} from its device. ${advice}`);
  }
  const demand = unmetDemand(setPoint, value);
  if (demand)
    throw new Refusal("InvalidValue", `The set point ${quote(reading)} of ${quote(name)} must be ${demand}.`);
  sendAfterCommit(transaction, element, { reading, value: value as PropertyValue });
}

export function setUsage(transaction: Transaction, element: ElementRecord, usage: number): void {
  if (namesReadFor(transaction.model, element.id).includes("usage")) {
    checkFields("element", { usage });
    askDevice(transaction, element, "usage", usage);
  } else transaction.set("element", element.id, { usage });
}

export function putProperty(
  transaction: Transaction,
  element: ElementRecord,
  key: string,
  value: PropertyValue | null,
): void {
  if (!isField(key) && namesReadFor(transaction.model, element.id).includes(key)) {
    checkProperty(key, value);
    askDevice(transaction, element, key, value);
  } else transaction.apply({ op: "put", kind: "element", id: element.id, key, value });
}
