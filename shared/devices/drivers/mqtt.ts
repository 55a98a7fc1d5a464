import type { DriverSpec } from "../driver-spec.ts";
import { confirmWithinField, staleAfterField, timeoutField } from "../fields.ts";
import { stepsOf } from "../json-path.ts";

export interface MqttSettings {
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
}

// A broker may drop the whole connection over a control character, a lone surrogate or a misplaced wildcard.
const character = String.raw`[^/+#\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]`;
const level = String.raw`(?:\+|${character}*)`;
const filterPattern = new RegExp(`^(?:${level}/)*(?:#|${level})$`, "u");
const topicPattern = new RegExp(`^(?:${character}|/)+$`, "u");

const text = (name: string, label: string, hint: string) =>
  ({ name, label, hint, kind: "text", optional: true }) as const;

export function commandPayloads(settings: MqttSettings): { readonly on: string; readonly off: string } {
  const { onPayload = "ON", offPayload = "OFF", commandOn = onPayload, commandOff = offPayload } = settings;
  return { on: commandOn, off: commandOff };
}

function fault(settings: MqttSettings): string | undefined {
  const { topic, path, property, onPayload, offPayload, commandTopic } = settings;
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
  ];
  return faults.find(([isWrong]) => isWrong)?.[1];
}

export const spec: DriverSpec<MqttSettings> = {
  name: "mqtt",
  label: "MQTT",
  summary: "A topic, or a path in its JSON, as a reading. Switching publishes a command.",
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
    confirmWithinField,
    staleAfterField,
    timeoutField,
  ],
  address: ({ url, topic, path }) => [url, topic, path].filter(Boolean).join(" "),
  gives: ({ property }) => [property],
  hasCommand: ({ commandTopic }) => commandTopic !== undefined,
  fault,
};
