// What may be shown of an element or a link. A record keeps its last values whatever becomes of its device,
// so whoever shows one asks here, and gets no value that is not live.

import type { HealthRecord, Reading } from "../../shared/model/device-records.ts";
import { type Load, usageOf } from "../../shared/model/loads.ts";
import type { Model } from "../../shared/model/model.ts";
import type { ElementRecord, Id, LinkRecord } from "../../shared/model/records.ts";
import { isHigh, percent } from "./readings.ts";

export { type Load, loadsOf, usageOf } from "../../shared/model/loads.ts";

/** The worst first. */
export const conditions = ["off", "high", "stale", "switching", "waiting", "normal"] as const;
export type Condition = (typeof conditions)[number];

export const latencyKey = "latency";

const isGood = (reading: Reading | undefined): boolean => reading?.quality === "good";

export function readingsOf({ fields, propertyReadings }: HealthRecord): Reading[] {
  return [...Object.values(fields), ...Object.values(propertyReadings)];
}

export function isHighLoad(load: Load): boolean {
  return typeof load === "number" && isHigh(load);
}

/** The style that marks a load as abnormal, if it is. */
export function loadClass(load: Load): string {
  if (load === "stale") return load;
  return isHighLoad(load) ? "high" : "";
}

function isOff(id: Id, records: Model): boolean {
  if (records.get("element", id)?.state !== "off") return false;
  const reading = records.get("health", id)?.fields.state;
  return !reading || isGood(reading);
}

/** A link carries nothing while either of its ends is known to be off. */
export function isDown({ from, to }: LinkRecord, records: Model): boolean {
  return isOff(from, records) || isOff(to, records);
}

export function conditionOf(element: ElementRecord, records: Model): Condition {
  const health = records.get("health", element.id);
  if (health?.pending) return "switching";
  if (element.state === "off" && isOff(element.id, records)) return "off";
  if (isHighLoad(usageOf(element, records))) return "high";
  if (!health) return "normal";
  const readings = readingsOf(health);
  const stale = readings.filter(({ quality }) => quality === "stale");
  if (!readings.some(isGood)) return stale.length > 0 ? "stale" : "waiting";
  // A device that answers may simply lack a figure, such as its processor's load.
  if (stale.some(({ time }) => time !== null)) return "stale";
  return element.state === "off" ? "waiting" : "normal";
}

/** Waiting is no fault: every element does when it is first bound. */
export function drawsAttention(condition: Condition): boolean {
  return condition !== "normal" && condition !== "waiting";
}

export function conditionInWords(element: ElementRecord, records: Model): string {
  const health = records.get("health", element.id);
  return {
    off: "Off",
    high: "High usage",
    stale: health && readingsOf(health).some(isGood) ? "Partly stale" : "Stale",
    switching: `Switching ${health?.pending}…`,
    waiting: "Waiting",
    normal: "On",
  }[conditionOf(element, records)];
}

export function loadInWords(load: Load): string {
  return typeof load === "number" ? percent(load) : { stale: "stale", waiting: "…", unmeasured: "–" }[load];
}

/** The one figure or word that stands beside an element's name. */
export function figureOf(element: ElementRecord, records: Model): string {
  const [condition, usage] = [conditionOf(element, records), usageOf(element, records)];
  if (condition === "high") return `High · ${loadInWords(usage)}`;
  if (condition !== "normal") return conditionInWords(element, records);
  if (typeof usage === "number") return percent(usage);
  const latency = element.properties[latencyKey];
  if (typeof latency !== "number" || !isGood(records.get("health", element.id)?.propertyReadings[latencyKey]))
    return "";
  return `${latency < 1 ? "<1" : Math.round(latency)} ms`;
}

/** All of a health record that the map shows: while this stays the same, there is nothing to draw. */
export function lookOf(health: HealthRecord | undefined): string | undefined {
  if (!health) return undefined;
  const qualities = readingsOf(health).map(({ quality, time }) => quality + (time === null));
  return `${health.pending} ${Object.keys(health.fields)} ${qualities}`;
}
