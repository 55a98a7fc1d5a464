import { specOf } from "../../../shared/devices/driver-specs.ts";
import type { Reading, Source } from "../../../shared/model/device-records.ts";
import type { Model } from "../../../shared/model/model.ts";
import type { Id } from "../../../shared/model/records.ts";
import { nameOrder } from "../../panels/name-search.ts";
import { conditionInWords } from "../../state/condition.ts";
import { qualityWords, readingOf } from "./source-health.ts";

/** One source of one element. It holds nothing that a reading changes, so readings never rebuild the list. */
export interface BoundRow {
  readonly id: Id;
  readonly name: string;
  readonly source: Source;
  readonly driver: string;
  readonly address: string;
}

export function boundRows(bindings: Model, map: Model): BoundRow[] {
  const rows = [...bindings.all("binding")].flatMap(({ id, sources }) => {
    const name = map.get("element", id)?.name;
    if (name === undefined) return [];
    return sources.map((source) => {
      const spec = specOf(source.driver);
      return { id, name, source, driver: spec.label, address: spec.address(source.settings) };
    });
  });
  return rows.sort((a, b) => nameOrder.compare(a.name, b.name));
}

/** Each word of the filter, which is in lower case, must be in some cell. */
export function filtered(rows: readonly BoundRow[], filter: string, map: Model): readonly BoundRow[] {
  if (filter === "") return rows;
  const words = filter.split(/\s+/);
  return rows.filter(({ id, name, source, driver, address }) => {
    const [element, health] = [map.get("element", id), map.get("health", id)];
    const quality = qualityWords[readingOf(source, id, map).quality];
    const cells = [
      name,
      element && conditionInWords(element, map),
      driver,
      address,
      quality,
      health?.problem,
    ];
    const text = cells.join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

const ageUnits = [
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["min", 60_000],
] as const;

export function ageOf({ time }: Reading, now: number): string {
  if (time === null) return "never";
  const ms = Math.max(0, now - time);
  const [unit, size] = ageUnits.find(([, each]) => ms >= each) ?? ["s", 1000];
  return `${Math.floor(ms / size)} ${unit} ago`;
}
