import type { Reading } from "./device-records.ts";
import type { Model } from "./model.ts";
import type { ElementRecord, LinkRecord } from "./records.ts";

/** A live percentage, or why there is none. */
export type Load = number | "stale" | "waiting" | "unmeasured";

function loadBy(reading: Reading | undefined, value: number): Load {
  if (!reading) return "unmeasured";
  return reading.quality === "good" ? value : reading.quality;
}

export function usageOf({ id, usage }: ElementRecord, records: Model): Load {
  const health = records.get("health", id);
  return health ? loadBy(health.fields.usage, usage) : usage;
}

/** Forward, then backward. The links of a real device carry only what is measured. */
export function loadsOf(link: LinkRecord, records: Model): readonly [Load, Load] {
  const { id, from, to, usageForward, usageBackward } = link;
  const fields = records.get("health", id)?.fields;
  if (!fields && !records.get("health", from) && !records.get("health", to))
    return [usageForward, usageBackward];
  return [loadBy(fields?.usageForward, usageForward), loadBy(fields?.usageBackward, usageBackward)];
}
