import { timeOfDay } from "../state/readings.ts";

const calendar = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

/** With the date, unless that is today's. */
export function timeOf(epochMs: number): string {
  const day = calendar.format(epochMs);
  return day === calendar.format(Date.now()) ? timeOfDay(epochMs) : `${day}, ${timeOfDay(epochMs)}`;
}
