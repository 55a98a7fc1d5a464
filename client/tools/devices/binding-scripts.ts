import type { Settings } from "../../../shared/devices/fields.ts";
import { durationScript, sourceScript } from "../../../shared/devices/source-script.ts";
import { titleOf } from "../../../shared/devices/sources.ts";
import type { Source } from "../../../shared/model/device-records.ts";
import type { ElementRecord } from "../../../shared/model/records.ts";
import { Source as Script, smalltalk, statements } from "../../../shared/syntax/literals.ts";
import { allNamed, named } from "../../admin/scripts.ts";

type Named = Pick<ElementRecord, "name">;

/** In a form for several elements, this stands for each one's address. */
export const addressMark = "{address}";

const ownAddress = smalltalk`(each at: #address)`;

/** A text with the mark in it becomes the expression that joins its parts. */
function withOwnAddress(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withOwnAddresses);
  if (typeof value !== "string" || !value.includes(addressMark)) return value;
  const parts = value
    .split(addressMark)
    .flatMap((text, index) => [...(index > 0 ? [ownAddress] : []), ...(text ? [smalltalk`${text}`] : [])]);
  return new Script(parts.join(" , "));
}

/** The result is only for `sourceScript`, which writes an expression as it is. */
function withOwnAddresses(settings: Settings): Settings {
  const entries = Object.entries(settings).map(([name, value]) => [name, withOwnAddress(value)]);
  return Object.fromEntries(entries);
}

const bindMessage = (source: Source): Script =>
  smalltalk`bindTo: ${sourceScript(source)} every: ${durationScript(source.everyMs)}`;

export function unbind(element: Named, source: Source): Script {
  return smalltalk`${named(element)} unbindFrom: ${sourceScript(source)}`;
}

/** Binding replaces a source with the same title by itself; one with another title must be taken away. */
export function bind(element: Named, source: Source, replaced?: Source): Script {
  const removal = replaced && titleOf(replaced) !== titleOf(source) ? [unbind(element, replaced)] : [];
  return statements([...removal, smalltalk`${named(element)} ${bindMessage(source)}`]);
}

export function bindEach(elements: readonly Named[], source: Source): Script {
  const message = bindMessage({ ...source, settings: withOwnAddresses(source.settings) });
  return smalltalk`${allNamed(elements)} do: [ :each |\n    each ${message} ]`;
}

export function unbindEach(elements: readonly Named[]): Script {
  return smalltalk`${allNamed(elements)} do: [ :each | each unbind ]`;
}
