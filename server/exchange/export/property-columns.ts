import type { ElementRecord } from "../../../shared/model/records.ts";
import type { Pieces } from "./writer.ts";

export type ValueKind = "string" | "number" | "boolean";

export interface PropertyColumn {
  readonly heading: string;
  /** Text, where the elements disagree. */
  kind: ValueKind;
}

/** Every property that some element has, by its name, under a heading that no reader takes for a field's. */
export function* propertyColumns(
  elements: readonly ElementRecord[],
  fieldNames: readonly string[],
): Pieces<Map<string, PropertyColumn>> {
  const columns = new Map<string, PropertyColumn>();
  const headings = new Set<string>();
  for (const { properties } of elements) {
    for (const [name, value] of Object.entries(properties)) {
      const kind = typeof value as ValueKind;
      const column = columns.get(name);
      if (column) {
        if (column.kind !== kind) column.kind = "string";
        continue;
      }
      let heading = name;
      while (headings.has(heading) || fieldNames.includes(heading.trim().toLowerCase()))
        heading += " (property)";
      headings.add(heading);
      columns.set(name, { heading, kind });
    }
    yield "";
  }
  return columns;
}
