import type { HealthRecord, Reading } from "../model/device-records.ts";

/** Whether a reading of this name is an element's own field, and not a property. */
export const isField = (name: string): boolean => name === "state" || name === "usage";

export function readingIn(health: HealthRecord | undefined, name: string): Reading | undefined {
  // Names come from users, so `constructor` must not find what every object inherits.
  return [health?.fields, health?.propertyReadings].find((each) => each && Object.hasOwn(each, name))?.[name];
}
