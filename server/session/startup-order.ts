import type { Model } from "../../shared/model/model.ts";
import type { SessionHandlerRecord } from "../../shared/model/tool-records.ts";

/** In starting order. */
export const standardCategories = ["System", "Network", "Graphical User Interface", "Tools", "User"] as const;
export type StandardCategory = (typeof standardCategories)[number];
export const defaultPriority = 100;
/** The lowest there is. The services that handlers depend on have it, and so start before them all. */
export const foundationPriority = 0;

/** Where a service or a handler stands in the session. */
export interface Place {
  readonly id: string;
  readonly category: string;
  readonly priority: number;
}

const byRank = <Each extends { readonly rank: number }>(records: Iterable<Each>): Each[] =>
  [...records].sort((one, other) => one.rank - other.rank);

export function categoriesOf(model: Model): string[] {
  const names: string[] = [...standardCategories];
  for (const { id, after } of byRank(model.all("sessionCategory")))
    names.splice(names.indexOf(after) + 1, 0, id);
  return names;
}

/** The services and the users' handlers together: by category, then priority, then order of registration. */
export function startupList<Service extends Place>(
  services: readonly Service[],
  model: Model,
): (Service | SessionHandlerRecord)[] {
  const categories = categoriesOf(model);
  const rank = ({ category }: Place): number => categories.indexOf(category);
  return [...services, ...byRank(model.all("sessionHandler"))].sort(
    (one, other) => rank(one) - rank(other) || one.priority - other.priority,
  );
}
