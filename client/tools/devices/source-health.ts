import { html, type TemplateResult } from "lit";
import { readingIn } from "../../../shared/devices/health.ts";
import { readingsOf } from "../../../shared/devices/sources.ts";
import type { HealthRecord, Reading, Source } from "../../../shared/model/device-records.ts";
import { durationText } from "./entries.ts";

const unread: Reading = { quality: "waiting", time: null };

export const qualityWords = { good: "Live", waiting: "Waiting", stale: "Stale" } as const;

/** A source is live while any of its readings comes, and as old as the newest. */
export function readingOf(source: Source, health: HealthRecord | undefined): Reading {
  const own = readingsOf(source).flatMap((name) => readingIn(health, name) ?? []);
  const rank = ({ quality, time }: Reading): number =>
    quality === "good" ? Infinity : (time ?? Number(quality === "stale"));
  return own.reduce((best, each) => (rank(each) > rank(best) ? each : best), unread);
}

/** Such as "Live · every 10 s". */
export function sourceStatus(source: Source, health: HealthRecord | undefined): TemplateResult {
  const { quality } = readingOf(source, health);
  return html`<span class=${quality}>${qualityWords[quality]}</span> · every ${durationText(source.everyMs)}`;
}
