import type { PropertyValue } from "../model/records.ts";
import type { ValueField } from "./fields.ts";

/** What a device is told: to give one of its readings this value. Switching is the command for `state`. */
export interface Command {
  readonly reading: string;
  readonly value: PropertyValue;
}

/** The bounds of a set point, in the reading's own units. */
export interface Bounds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** A reading that scripts may write to the device. */
export interface SetPoint extends Bounds {
  /** `anything` is a number, text, true or false. */
  readonly takes: "number" | "boolean" | "anything";
  /** What the device will say once it has taken the value, if it cannot hold every value exactly. */
  nearest?(value: PropertyValue): PropertyValue;
}

export const boundsFields: readonly ValueField[] = [
  { name: "min", label: "Least to write", kind: "number", optional: true },
  { name: "max", label: "Most to write", kind: "number", optional: true },
];

/** What is wrong with making this reading a set point, if anything. */
export function setPointFault(
  reading: string,
  { min = -Infinity, max = Infinity }: Bounds,
  scale: number | undefined,
): string | undefined {
  if (reading === "state") return "The state is not a set point. Give the source a command to switch it.";
  if (scale === 0) return "A set point cannot have a scale of 0.";
  return min > max ? "The least value to write is above the most." : undefined;
}

/** What the value must be, if it is not. */
export function unmetDemand({ takes, min, max }: SetPoint, value: PropertyValue | null): string | undefined {
  if (takes === "boolean") return typeof value === "boolean" ? undefined : "true or false";
  if (takes === "anything") return String(value ?? "").trim() ? undefined : "a number, text, true or false";
  if (typeof value === "number" && value >= (min ?? value) && value <= (max ?? value)) return undefined;
  return `a number${min === undefined ? "" : ` from ${min}`}${max === undefined ? "" : ` up to ${max}`}`;
}
