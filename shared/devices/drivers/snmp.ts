import type { Id } from "../../model/records.ts";
import type { DriverSpec } from "../driver-spec.ts";
import {
  confirmWithinField,
  hostField,
  portField,
  staleAfterField,
  timeoutField,
  type ValueField,
} from "../fields.ts";

export interface OidSetting {
  readonly oid: string;
  readonly property: string;
  readonly scale?: number;
}

export interface LinkSetting {
  readonly link: Id;
  readonly interface: string;
}

export interface SnmpSettings {
  readonly host: string;
  readonly port: number;
  readonly credentials: string;
  readonly cpu: boolean;
  readonly oids: readonly OidSetting[];
  readonly links: readonly LinkSetting[];
  readonly switchOid?: string;
  readonly onValue: number;
  readonly offValue: number;
  readonly timeout: number;
}

/** Numbers alone, perhaps after a dot as Net-SNMP prints them. */
const oidField = {
  name: "oid",
  label: "OID",
  kind: "text",
  pattern: /^\.?[01]\.[1-3]?\d(\.(0|[1-9]\d{0,9})){1,126}$/,
  example: "1.3.6.1.2.1.1.3.0",
} as const satisfies ValueField;

const integer32 = { kind: "integer", min: -(2 ** 31), max: 2 ** 31 - 1 } as const;

/** The OIDs to read. The one that switches is read back as the state. */
export function oidsOf({ oids, switchOid }: SnmpSettings): readonly OidSetting[] {
  return switchOid && !oids.some(isState) ? [...oids, { oid: switchOid, property: "state" }] : oids;
}

const isState = ({ property }: OidSetting): boolean => property === "state";

function repeated<Item>(items: readonly Item[]): Item | undefined {
  return items.find((item, index) => items.indexOf(item) < index);
}

function fault(settings: SnmpSettings): string | undefined {
  const { oids, links, onValue, offValue } = settings;
  const property = repeated(oids.map((each) => each.property));
  const named = [settings.switchOid ?? "", ...oids.map(({ oid }) => oid)];
  const tooLarge = named.find((oid) => oid.split(".").some((number) => Number(number) >= 2 ** 32));
  if (tooLarge) return `The OID ${tooLarge} has a number above 4294967295.`;
  if (property) return `Two OIDs give the property ${property}. Give each its own.`;
  if (repeated(links.map(({ link }) => link))) return "A link is named twice. Give each link one interface.";
  return onValue === offValue ? "The values for on and off must differ." : undefined;
}

export const spec: DriverSpec<SnmpSettings> = {
  name: "snmp",
  label: "SNMP",
  summary: "On while an agent answers, with its CPU load, the load of its links, and any OID.",
  className: "WebHMISnmp",
  creation: ["host", "port", "credentials"],
  fields: [
    hostField,
    { ...portField, default: 161 },
    { name: "credentials", label: "Credentials", kind: "credentials", kinds: ["snmpV2c", "snmpV3"] },
    { name: "cpu", label: "CPU load as usage", kind: "boolean", default: true },
    {
      name: "oids",
      label: "OIDs",
      kind: "rows",
      fields: [
        oidField,
        { name: "property", label: "Property", kind: "property" },
        { name: "scale", label: "Scale", kind: "number", optional: true },
      ],
    },
    {
      name: "links",
      label: "Links",
      kind: "rows",
      fields: [
        { name: "link", label: "Link", kind: "link" },
        {
          name: "interface",
          label: "Interface",
          kind: "text",
          example: "Gi0/1",
          hint: "Its name or its index",
        },
      ],
    },
    { ...oidField, name: "switchOid", label: "OID that switches", optional: true },
    { ...integer32, name: "onValue", label: "Value for on", default: 1 },
    { ...integer32, name: "offValue", label: "Value for off", default: 2 },
    { ...timeoutField, default: 5000 },
    confirmWithinField,
    staleAfterField,
  ],
  address: ({ host, port }) => `${host}:${port}`,
  gives: (settings) => [
    ...new Set([
      "state",
      ...(settings.cpu ? ["usage"] : []),
      ...settings.oids.map(({ property }) => property),
    ]),
  ],
  silenceMeansOff: (settings) => !oidsOf(settings).some(isState),
  hasCommand: ({ switchOid }) => switchOid !== undefined,
  fault,
};
