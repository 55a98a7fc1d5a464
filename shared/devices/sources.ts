import type { Source } from "../model/device-records.ts";
import type { Id } from "../model/records.ts";
import type { PlainData } from "../protocol/tool-messages.ts";
import { Refusal } from "../refusal.ts";
import { quote } from "../syntax/literals.ts";
import { checkSettings, fieldFault } from "./check-settings.ts";
import { specOf } from "./driver-specs.ts";
import type { Field, Settings, ValueField } from "./fields.ts";
import { deviceLimits } from "./limits.ts";
import type { SetPoint } from "./set-points.ts";

const { least, usual, most } = deviceLimits.periodMs;
export const periodField: ValueField = {
  name: "every",
  label: "The period",
  kind: "duration",
  min: least,
  max: most,
};

export const usualPeriodOf = (driver: string): number => specOf(driver).everyMs ?? usual;

/** The way to make a source: it fills in the defaults, and refuses bad settings with the cause. */
export function checkedSource(driver: string, given: PlainData, everyMs = usualPeriodOf(driver)): Source {
  const spec = specOf(driver);
  const settings = checkSettings(spec.fields, given, spec.className);
  const fault = spec.fault?.(settings) ?? fieldFault(periodField, everyMs);
  if (fault) throw new Refusal("InvalidValue", `${spec.className}: ${fault}`);
  return { driver, settings, everyMs };
}

/** Such as `TCP 127.0.0.1:80`. No two sources of an element have the same. */
export function titleOf({ driver, settings }: Source): string {
  const spec = specOf(driver);
  return `${spec.label} ${spec.address(settings)}`;
}

export const readingsOf = ({ driver, settings }: Source): readonly string[] => specOf(driver).gives(settings);

export const hasCommand = ({ driver, settings }: Source): boolean =>
  specOf(driver).hasCommand?.(settings) ?? false;

export const setPointOf = ({ driver, settings }: Source, reading: string): SetPoint | undefined =>
  specOf(driver).setPoint?.(settings, reading);

/** Whether the source takes commands for this reading. */
export const obeys = (source: Source, reading: string): boolean =>
  reading === "state" ? hasCommand(source) : setPointOf(source, reading) !== undefined;

/** Each setting that is given, those in rows too, with its field. */
export function settingsOf({ driver, settings }: Source): [ValueField, PlainData][] {
  const within = (fields: readonly Field[], values: Settings): [ValueField, PlainData][] =>
    fields.flatMap((field) => {
      const value = values[field.name];
      if (value === undefined) return [];
      if (field.kind !== "rows") return [[field, value]];
      return (value as Settings[]).flatMap((row) => within(field.fields, row));
    });
  return within(specOf(driver).fields, settings);
}

export const linksMeasuredBy = (source: Source): Id[] =>
  settingsOf(source).flatMap(([field, value]) => (field.kind === "link" ? (value as Id) : []));

/** Why the source cannot use credentials that it names, if their kind is known and is the wrong one. */
export function unfitCredentials(
  source: Source,
  kindOf: (name: string) => string | undefined,
): string | undefined {
  for (const [field, name] of settingsOf(source)) {
    if (field.kind !== "credentials") continue;
    const kind = kindOf(String(name));
    if (kind !== undefined && !field.kinds.includes(kind))
      return `The credentials ${quote(String(name))} are of the kind ${kind}, and this needs ${field.kinds.join(" or ")}.`;
  }
  return undefined;
}

/** The sources with this one added, or in the place of the one with its title. */
export function withSource(sources: readonly Source[], source: Source): Source[] {
  const index = sources.map(titleOf).indexOf(titleOf(source));
  if (index >= 0) return sources.map((each, at) => (at === index ? source : each));
  if (sources.length < deviceLimits.sourcesPerElement) return [...sources, source];
  throw new Refusal(
    "LimitExceeded",
    `An element can have at most ${deviceLimits.sourcesPerElement} sources.`,
  );
}
