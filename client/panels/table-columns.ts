import { html } from "lit";
import type { Model } from "../../shared/model/model.ts";
import type { ElementRecord, Id } from "../../shared/model/records.ts";
import { meter } from "../controls/meter.ts";
import { icons } from "../map/icon-source.ts";
import { conditionOf, conditions, loadInWords, readingsOf, usageOf } from "../state/condition.ts";
import { dateAndTime } from "../state/readings.ts";
import { conditionLabel } from "./descriptions.ts";
import { nameOrder } from "./name-search.ts";

export interface Column {
  readonly title: string;
  readonly className: string;
  key(element: ElementRecord, records: Model): string | number;
  /** What the cell shows, where that is not the key itself. */
  cell?(element: ElementRecord, records: Model): unknown;
}

export interface Sorting {
  readonly column: Column;
  readonly isDescending: boolean;
}

/** The time of the oldest value; 0 if there is none. */
function readAt({ id }: ElementRecord, records: Model): number {
  const health = records.get("health", id);
  const times = health ? readingsOf(health).flatMap(({ time }) => time ?? []) : [];
  return times.length > 0 ? Math.min(...times) : 0;
}

export const nameColumn: Column = {
  title: "Name",
  className: "name",
  key: ({ name }) => name,
  cell: (element) => html`<img src=${icons.of(element)} alt="" width="18" height="18" />${element.name}`,
};

export const columns: readonly Column[] = [
  nameColumn,
  { title: "Type", className: "type", key: ({ type }) => type },
  {
    title: "State",
    className: "state",
    key: (element, records) => conditions.indexOf(conditionOf(element, records)),
    cell: conditionLabel,
  },
  {
    title: "Usage",
    className: "usage",
    key: (element, records) => (typeof usageOf(element, records) === "number" ? element.usage : -1),
    cell(element, records) {
      const usage = usageOf(element, records);
      return typeof usage === "number" ? meter(usage) : loadInWords(usage);
    },
  },
  {
    title: "Last read",
    className: "read",
    key: readAt,
    cell(element, records) {
      const [time, problem] = [readAt(element, records), records.get("health", element.id)?.problem];
      return html`<span title=${problem ?? ""}>${time ? dateAndTime(time) : ""} <span class="error">${problem}</span></span>`;
    },
  },
  { title: "Links", className: "number", key: ({ id }, records) => records.linksOf(id).length },
  { title: "X", className: "number place", key: ({ x }) => Math.round(x) },
  { title: "Y", className: "number place", key: ({ y }) => Math.round(y) },
];

/** Starts from the order that the rows had: ties stay put, and sorting what is nearly sorted is quick. */
export function sortedIds(records: Model, { column, isDescending }: Sorting, before: readonly Id[]): Id[] {
  const ids = new Set(before);
  for (const { id } of records.all("element")) ids.add(id);
  const rows = [...ids].flatMap((id) => {
    const element = records.get("element", id);
    return element ? { id, key: column.key(element, records) } : [];
  });
  const sign = isDescending ? -1 : 1;
  rows.sort(
    ({ key: a }, { key: b }) =>
      sign * (typeof a === "number" ? a - Number(b) : nameOrder.compare(a, String(b))),
  );
  return rows.map(({ id }) => id);
}
