import { AddressRange } from "../../../shared/discovery/address-range.ts";
import {
  checkedCredentials,
  checkedPort,
  checkedPorts,
  checkHasProbes,
} from "../../../shared/discovery/settings.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { type Source, smalltalk } from "../../../shared/syntax/literals.ts";

/** The form as it is filled in. */
export interface Entries {
  readonly range: string;
  readonly ports: string;
  readonly snmpPort: string;
  readonly credentials: readonly string[];
  readonly reverseNames: boolean;
}

export interface FormReading {
  readonly errors: Partial<Record<keyof Entries, string>>;
  readonly addressCount: number | undefined;
  /** Undefined while a field is wrong. */
  readonly script: Source | undefined;
}

/** Checks the fields as the server will, and writes the script that starts the discovery. */
export function readEntries(entries: Entries): FormReading {
  const errors: FormReading["errors"] = {};
  function read<Value>(field: keyof Entries, check: () => Value): Value | undefined {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      errors[field] = error.message;
      return undefined;
    }
  }
  const addressCount = read("range", () => new AddressRange(entries.range).size);
  const credentials = read("credentials", () => checkedCredentials(entries.credentials)) ?? [];
  const ports = read("ports", () => checkedPorts(entries.ports.split(/[\s,;]+/).filter(Boolean)));
  if (ports) read("ports", () => checkHasProbes({ ports, credentials: entries.credentials }));
  const snmpPort = credentials.length > 0 && read("snmpPort", () => checkedPort(entries.snmpPort.trim()));
  if (!ports || Object.keys(errors).length > 0) return { errors, addressCount, script: undefined };

  let script = smalltalk`(WebHMIDiscovery range: ${entries.range.trim()}) ports: ${ports}`;
  if (snmpPort) script = smalltalk`${script}; snmpPort: ${snmpPort}; credentials: ${credentials}`;
  if (entries.reverseNames) script = smalltalk`${script}; reverseNames: true`;
  return { errors, addressCount, script: smalltalk`${script}; start` };
}
