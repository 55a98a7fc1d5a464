import { html, type TemplateResult } from "lit";
import { specOf } from "../../../shared/devices/driver-specs.ts";
import { readingIn } from "../../../shared/devices/health.ts";
import { readingsOf } from "../../../shared/devices/sources.ts";
import type { Reading, Source } from "../../../shared/model/device-records.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { Id } from "../../../shared/model/records.ts";
import { durationText } from "./entries.ts";

const unread: Reading = { quality: "waiting", time: null };
const unanswered: Reading = { quality: "stale", time: null };

export const qualityWords = { good: "Live", waiting: "Waiting", stale: "Stale" } as const;

/** Such an "off" is renewed by every poll that fails, and is nothing that the device has said. */
function isOffBySilence({ driver, settings }: Source, id: Id, map: Model): boolean {
  const isFailing = map.get("element", id)?.state === "off" && Boolean(map.get("health", id)?.problem);
  return isFailing && (specOf(driver).silenceMeansOff?.(settings) ?? false);
}

/** A source is live while any of its readings comes, and as old as the newest. */
export function readingOf(source: Source, id: Id, map: Model): Reading {
  const isSilent = isOffBySilence(source, id, map);
  const own = readingsOf(source)
    .filter((name) => !isSilent || name !== "state")
    .flatMap((name) => readingIn(map.get("health", id), name) ?? []);
  const rank = ({ quality, time }: Reading): number =>
    quality === "good" ? Infinity : (time ?? Number(quality === "stale"));
  return own.reduce((best, each) => (rank(each) > rank(best) ? each : best), isSilent ? unanswered : unread);
}

/** Such as "Live · every 10 s". */
export function sourceStatus(source: Source, id: Id, map: Model): TemplateResult {
  const { quality } = readingOf(source, id, map);
  return html`<span class=${quality}>${qualityWords[quality]}</span> · every ${durationText(source.everyMs)}`;
}
