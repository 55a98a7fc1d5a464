import { fieldFault } from "../devices/check-settings.ts";
import { deviceLimits } from "../devices/limits.ts";
import { periodField } from "../devices/sources.ts";
import type { CredentialRecord } from "../model/device-records.ts";
import type { Model } from "../model/model.ts";
import { Refusal } from "../refusal.ts";
import { quote } from "../syntax/literals.ts";
import { discoveryLimits } from "./limits.ts";

export type DiscoverySettings = {
  readonly range: string;
  readonly ports: readonly number[];
  readonly snmpPort: number;
  /** Names, in the order in which they are tried. With none, SNMP is not asked. */
  readonly credentials: readonly string[];
  /** Probes a second. */
  readonly rate: number;
  readonly timeoutMs: number;
  readonly reverseNames: boolean;
  /** The period of the bindings that it makes. */
  readonly everyMs: number;
};

/** There is no default range. */
export const defaultSettings: Omit<DiscoverySettings, "range"> = {
  ports: [22, 80, 443],
  snmpPort: 161,
  credentials: [],
  rate: 500,
  timeoutMs: 1000,
  reverseNames: false,
  everyMs: deviceLimits.periodMs.usual,
};

export function checkedPort(port: number | string): number {
  const number = /^\d+$/.test(String(port)) ? Number(port) : 0;
  if (number >= 1 && number <= 65_535) return number;
  const given = String(port).slice(0, 40) || "nothing";
  throw new Refusal("InvalidValue", `A port is a whole number from 1 to 65535, and ${given} is not.`);
}

function distinct<Item>(items: readonly Item[], what: "ports" | "credentials"): Item[] {
  const kept = [...new Set(items)];
  if (kept.length <= discoveryLimits[what]) return kept;
  throw new Refusal("LimitExceeded", `A discovery tries at most ${discoveryLimits[what]} ${what}.`);
}

export function checkedPorts(ports: readonly (number | string)[]): number[] {
  return distinct(ports.map(checkedPort), "ports");
}

export function checkedCredentials(names: readonly string[]): string[] {
  return distinct(names, "credentials");
}

export function isForSnmp({ kind }: CredentialRecord): boolean {
  return kind.startsWith("snmp");
}

export function checkCredentialsExist(model: Model, names: readonly string[]): void {
  for (const name of names) {
    const record = model.get("credential", name);
    if (record && isForSnmp(record)) continue;
    const message = `No SNMP credentials are named ${quote(name.slice(0, 64))}. An admin can set them in the Devices tool.`;
    throw new Refusal("NotFound", message);
  }
}

export function checkedRate(rate: number): number {
  if (rate >= 1 && rate <= discoveryLimits.rate) return rate;
  const most = discoveryLimits.rate.toLocaleString("en");
  throw new Refusal("InvalidValue", `A rate is from 1 to ${most} probes a second, and ${rate} is not.`);
}

export function checkedTimeout(milliseconds: number): number {
  const { shortestTimeoutMs, longestTimeoutMs } = discoveryLimits;
  if (milliseconds >= shortestTimeoutMs && milliseconds <= longestTimeoutMs) return Math.round(milliseconds);
  const bounds = `${shortestTimeoutMs} milliseconds to ${longestTimeoutMs / 1000} seconds`;
  throw new Refusal("InvalidValue", `A probe's time-out is from ${bounds}.`);
}

export function checkedPeriod(milliseconds: number): number {
  const fault = fieldFault(periodField, milliseconds);
  if (fault) throw new Refusal("InvalidValue", fault);
  return milliseconds;
}

export function checkHasProbes({
  ports,
  credentials,
}: Pick<DiscoverySettings, "ports" | "credentials">): void {
  if (ports.length + credentials.length > 0) return;
  throw new Refusal(
    "InvalidValue",
    "With no ports and no SNMP credentials there is nothing to ask. Give either.",
  );
}
