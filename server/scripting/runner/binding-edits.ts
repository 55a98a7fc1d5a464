import { readingIn } from "../../../shared/devices/health.ts";
import {
  hasCommand,
  linksMeasuredBy,
  readingsOf,
  unfitCredentials,
  withSource,
} from "../../../shared/devices/sources.ts";
import type { Reading, Source } from "../../../shared/model/device-records.ts";
import { checkFields } from "../../../shared/model/field-checks.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { ElementRecord, Id, State } from "../../../shared/model/records.ts";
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
    !effects.some((effect) => effect.name === "command" && effect.element === id);
  if (!isSettled) transaction.afterCommit({ name: "command", element: id, elementName: name, state });
}

/** The device's value would take the place of the script's at once. */
export function refuseIfRead(model: Model, { id, name }: ElementRecord, reading: string): void {
  if (!namesReadFor(model, id).includes(reading)) return;
  const advice = "Unbind that source to set it by hand.";
  throw new Refusal("InvalidValue", `${quote(name)} reads ${quote(reading)} from its device. ${advice}`);
}
