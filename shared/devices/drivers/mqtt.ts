import type { PropertyValue } from "../../model/records.ts";
import type { DriverSpec } from "../driver-spec.ts";
import { confirmWithinField, staleAfterField, timeoutField } from "../fields.ts";
import { stepsOf } from "../json-path.ts";
import { scaled, unscaled } from "../scaling.ts";
import { type Bounds, boundsFields, type SetPoint, setPointFault } from "../set-points.ts";

export interface MqttSettings extends Bounds {
  readonly url: string;
  readonly topic: string;
  readonly property: string;
  readonly path?: string;
  readonly credentials?: string;
  readonly scale?: number;
  readonly offset?: number;
  readonly onPayload?: string;
  readonly offPayload?: string;
  readonly commandTopic?: string;
  readonly commandOn?: string;
  readonly commandOff?: string;
  readonly writeTopic?: string;
  readonly writePayload?: string;
}

// A broker may drop the whole connection over a control character, a lone surrogate or a misplaced wildcard.
const character = String.raw`[^/+#\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]`;
const level = String.raw`(?:\+|${character}*)`;
const filterPattern = new RegExp(`^(?:${level}/)*(?:#|${level})$`, "u");
const topicPattern = new RegExp(`^(?:${character}|/)+$`, "u");

const valueMark = "{value}";

const text = (name: string, label: string, hint: string) =>
  ({ name, label, hint, kind: "text", optional: true }) as const;

export function commandPayloads(settings: MqttSettings): { readonly on: string; readonly off: string } {
  const { onPayload = "ON", offPayload = "OFF", commandOn = onPayload, commandOff = offPayload } = settings;
  return { on: commandOn, off: commandOff };
}

/** What is published to write a set point. Within a longer payload the value is JSON, so text stays text. */
export function payloadFor(settings: MqttSettings, value: PropertyValue): string {
  const { scale, offset, onPayload, offPayload, writePayload } = settings;
  const word = value ? onPayload : offPayload;
  const raw = typeof value === "number" ? unscaled(value, scale, offset) : (word ?? value);
  return writePayload?.split(valueMark).join(JSON.stringify(raw)) ?? String(raw);
}

function setPoint(settings: MqttSettings, reading: string): SetPoint | undefined {
  const { property, writeTopic, onPayload, scale, offset, min, max } = settings;
  if (writeTopic === undefined || reading !== property) return undefined;
  if (onPayload !== undefined) return { takes: "boolean" };
  if ((scale ?? offset ?? min ?? max) === undefined) return { takes: "anything" };
  const nearest = (value: PropertyValue): number =>
    scaled(unscaled(Number(value), scale, offset), scale, offset);
  return { takes: "number", min, max, nearest };
}

function fault(settings: MqttSettings): string | undefined {
  const { topic, path, property, onPayload, offPayload, commandTopic, writeTopic, writePayload } = settings;
  const command = commandPayloads(settings);
  const faults: readonly (readonly [boolean, string])[] = [
    [path !== undefined && !stepsOf(path), `Path must be such as 'sensors[0].load' or '["a.b"].c'.`],
    [(onPayload === undefined) !== (offPayload === undefined), "Give the payloads for both on and off."],
    [onPayload !== undefined && onPayload === offPayload, "The payloads for on and off must differ."],
    [command.on === command.off, "The commands for on and off must differ."],
    [
      property === "state" && (settings.scale ?? settings.offset) !== undefined,
      "A state has no scale or offset.",
    ],
    [
      commandTopic === topic,
      "The command topic must differ from the topic, or a command would confirm itself.",
    ],
    [writeTopic === topic, "The write topic must differ from the topic, or a write would confirm itself."],
    [writePayload?.includes(valueMark) === false, `The payload to write must hold ${valueMark}.`],
  ];
  const unwritable = writeTopic && setPointFault(property, settings, settings.scale);
  return faults.find(([isWrong]) => isWrong)?.[1] ?? unwritable;
}

export const spec: DriverSpec<MqttSettings> = {
  name: "mqtt",
  label: "MQTT",
  summary: "A topic, or a path in its JSON, as a reading. Switching and set points publish commands.",
  className: "WebHMIMqtt",
  creation: ["url", "topic", "property"],
  fields: [
    {
      name: "url",
      label: "Broker",
      kind: "url",
      schemes: ["mqtt", "mqtts"],
      hint: "Such as mqtt://127.0.0.1:1883",
    },
    { name: "topic", label: "Topic", kind: "text", pattern: filterPattern, example: "rack/+/load" },
    { name: "property", label: "Property", kind: "property" },
    text("path", "Path", "Into a JSON payload, such as sensors[0].load"),
    { name: "credentials", label: "Credentials", kind: "credentials", kinds: ["password"], optional: true },
    { name: "scale", label: "Scale", kind: "number", optional: true },
    { name: "offset", label: "Offset", kind: "number", optional: true, hint: "Added after scaling" },
    text("onPayload", "Payload for on", "Unless given: on, true or 1"),
    text("offPayload", "Payload for off", "Unless given: off, false or 0"),
    {
      ...text("commandTopic", "Command topic", "Where switching publishes; no wildcards"),
      pattern: topicPattern,
      example: "plug/1/set",
    },
    text("commandOn", "Command for on", "Unless given: the payload for on, or ON"),
    text("commandOff", "Command for off", "Unless given: the payload for off, or OFF"),
    {
      ...text("writeTopic", "Write topic", "Where setting the property publishes; no wildcards"),
      pattern: topicPattern,
      example: "room/1/target/set",
    },
    text("writePayload", "Payload to write", `Such as {"target":${valueMark}}; unless given, the bare value`),
    ...boundsFields,
    confirmWithinField,
    staleAfterField,
    timeoutField,
  ],
  address: ({ url, topic, path }) => [url, topic, path].filter(Boolean).join(" "),
  gives: ({ property }) => [property],
  hasCommand: ({ commandTopic }) => commandTopic !== undefined,
  setPoint,
  fault,
};
