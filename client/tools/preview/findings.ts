import type { CodeChangeRecord } from "../../../shared/model/tool-records.ts";
import type { Preview } from "../../../shared/protocol/tool-messages.ts";
import type { Route } from "../../map/space/route.ts";
import type { ToolContext } from "../tool.ts";
import { Forecast } from "./forecast.ts";
import { courseOf, type Item, itemsOf } from "./items.ts";

/** What a script would do, ready to be shown. */
export interface Findings extends Preview {
  readonly items: readonly Item[];
  readonly code: readonly CodeChangeRecord[];
  /** Where the links of moved elements would run. */
  readonly draggedLinks: readonly Route[];
}

export function findingsOf(preview: Preview, { page, records }: ToolContext): Findings {
  const map = page.model.records;
  const forecast = new Forecast(preview.changes, map, records.model);
  const items = itemsOf(forecast, page.scene.routes);
  const dragged = new Set(
    items.flatMap(({ origin, element }) => (origin && element ? map.linksOf(element.id) : [])),
  );
  for (const { before, after } of forecast.of("link")) if (before && !after) dragged.delete(before);
  return {
    ...preview,
    items,
    code: forecast.of("codeChange").flatMap(({ after }) => after ?? []),
    draggedLinks: [...dragged].map((link) => courseOf(link, forecast)).filter((route) => route !== undefined),
  };
}
