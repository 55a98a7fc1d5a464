import * as v from "valibot";
import type { Properties } from "../../../shared/model/records.ts";
import type { PlainData } from "../../../shared/protocol/tool-messages.ts";

// The kinds of the values in our own files. The model checks their ranges, and drivers their settings.

const text = v.string("must be text");
const number = v.number("must be a number");
const list = v.exactOptional(v.custom<readonly PlainData[]>(Array.isArray, "must be a list"));

export const isMap = (value: unknown): value is { readonly [key: string]: PlainData } =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Not `v.record`, which drops keys such as `constructor`. */
const properties = v.custom<Properties>(
  (value) => isMap(value) && Object.values(value).every((each) => typeof each !== "object"),
  "must be a map of text, numbers, true and false",
);

const map = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, ({ expected }) =>
    expected === "never" ? `is unknown. There are ${Object.keys(entries).join(", ")}` : "is missing",
  );

export const shapes = {
  file: map({
    format: text,
    version: number,
    caster: v.optional(v.custom<PlainData>(() => true)),
    elements: list,
    links: list,
  }),
  caster: map({
    running: v.exactOptional(v.boolean("must be true or false")),
    rate: v.exactOptional(number),
    seed: v.exactOptional(v.nullable(number)),
  }),
  element: map({
    name: text,
    type: v.exactOptional(text),
    imageOn: v.exactOptional(text),
    imageOff: v.exactOptional(text),
    state: v.exactOptional(v.picklist(["on", "off"], "must be 'on' or 'off'")),
    usage: v.exactOptional(number),
    x: number,
    y: number,
    properties: v.exactOptional(properties),
    sources: list,
  }),
  source: map({
    driver: text,
    settings: v.custom<PlainData>(isMap, "must be a map"),
    everyMs: v.optional(number),
  }),
  link: map({
    from: text,
    to: text,
    label: v.exactOptional(text),
    capacity: v.exactOptional(v.nullable(number)),
    usageForward: v.exactOptional(number),
    usageBackward: v.exactOptional(number),
  }),
};
