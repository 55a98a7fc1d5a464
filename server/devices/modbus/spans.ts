import { type Point, sizeOf, type Table } from "../../../shared/devices/modbus-points.ts";
import { tables } from "./tables.ts";

/** Neighbouring addresses that one request reads. */
export interface Span {
  readonly table: Table;
  readonly start: number;
  count: number;
  readonly points: Point[];
}

export function spanOf(point: Point): Span {
  return { table: point.table, start: point.address, count: sizeOf(point), points: [point] };
}

/** A span has no gaps, because a device may refuse all of it for one address that it lacks. */
export function spansOf(points: readonly Point[]): Span[] {
  const spans: Span[] = [];
  const inOrder = [...points].sort((a, b) => a.table.localeCompare(b.table) || a.address - b.address);
  for (const point of inOrder) {
    const last = spans.at(-1);
    if (!last || !extend(last, point)) spans.push(spanOf(point));
  }
  return spans;
}

function extend(span: Span, point: Point): boolean {
  const count = Math.max(span.count, point.address + sizeOf(point) - span.start);
  const isNeighbour = point.table === span.table && point.address <= span.start + span.count;
  if (!isNeighbour || count > tables[span.table].most) return false;
  span.count = count;
  span.points.push(point);
  return true;
}
