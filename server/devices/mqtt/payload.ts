import { isUtf8 } from "node:buffer";
import type { MqttSettings } from "../../../shared/devices/drivers/mqtt.ts";
import { stepsOf, valueAt } from "../../../shared/devices/json-path.ts";
import { scaled } from "../../../shared/devices/scaling.ts";
import type { PropertyValue } from "../../../shared/model/records.ts";
import { Unreadable } from "../driver.ts";
import { maxPayloadBytes } from "./subscription.ts";

type Decoding = Pick<MqttSettings, "property" | "path" | "scale" | "offset" | "onPayload" | "offPayload">;

const decimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Serial numbers and the like, which would lose digits as numbers. */
const digitsAsText = /^(?:0\d+|\d{16,})$/;
/** What sensors publish when they have no measurement. */
const noMeasurement = /^(?:[+-]?(?:nan|inf|infinity)|null)$/i;
const usualStates: readonly (readonly [RegExp, boolean])[] = [
  [/^(?:on|true|1)$/i, true],
  [/^(?:off|false|0)$/i, false],
];

/** Everyone sees problems, so none repeats the payload. */
function refuse(fault: string): never {
  throw new Unreadable(`The last message ${fault}.`);
}

/** The reading in a payload. Throws `Unreadable` if there is none. */
export function readingIn(payload: Buffer | null, decoding: Decoding): PropertyValue {
  const { property, path, scale, offset, onPayload } = decoding;
  const text = textOf(payload);
  const value = path === undefined ? text : valueIn(text, path);
  const where = path === undefined ? "is" : `has at '${path}' a value that is`;
  if (property === "state" || onPayload !== undefined) {
    const expected = onPayload === undefined ? "on nor off" : `'${onPayload}' nor '${decoding.offPayload}'`;
    return isOn(String(value), decoding) ?? refuse(`${where} neither ${expected}`);
  }
  const mustBeNumber = property === "usage" || (scale ?? offset) !== undefined;
  if (!mustBeNumber && !looksNumeric(value, path)) return value;
  const number = decimal.test(String(value)) ? scaled(Number(value), scale, offset) : Number.NaN;
  return Number.isFinite(number) ? number : refuse(`${where} not a number`);
}

function textOf(payload: Buffer | null): string {
  if (!payload) refuse(`is larger than ${maxPayloadBytes / 1024} KiB`);
  if (!isUtf8(payload)) refuse("is not UTF-8 text");
  return payload.toString().trim() || refuse("is empty");
}

function valueIn(text: string, path: string): PropertyValue {
  const value = valueAt(parsed(text), stepsOf(path) ?? []);
  if (value === undefined || value === null || value === "") refuse(`has nothing at '${path}'`);
  if (typeof value === "object") refuse(`has a list or an object at '${path}'. Make the path longer`);
  return value as PropertyValue;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuse("is not JSON");
  }
}

function isOn(text: string, { onPayload, offPayload }: Decoding): boolean | undefined {
  if (onPayload === undefined) return usualStates.find(([pattern]) => pattern.test(text))?.[1];
  return [onPayload, offPayload].includes(text) ? text === onPayload : undefined;
}

/** JSON says what a value is; a bare payload has to be judged by its look. */
function looksNumeric(value: PropertyValue, path: string | undefined): boolean {
  if (typeof value !== "string") return typeof value === "number";
  return (
    noMeasurement.test(value) || (path === undefined && decimal.test(value) && !digitsAsText.test(value))
  );
}
