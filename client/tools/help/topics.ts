import type { MethodName } from "../../../shared/syntax/definitions.ts";
import type { CodeIndex } from "../state/code-index.ts";

/** A page of the help, or a place in one. */
export type Topic =
  | { readonly page: "welcome" }
  | { readonly page: "tutorial"; readonly step: number }
  | { readonly page: "class"; readonly className: string; readonly method?: MethodName };

/** A line of the list beside the page. */
export interface Entry {
  readonly topic: Topic;
  readonly title: string;
  readonly detail?: string;
  /** Shown above the first of the entries that share it. */
  readonly group?: string;
}

/** The users' own classes come first, then those of the map. */
export function contentsOf(index: CodeIndex): Entry[] {
  const classes = Array.from(index.classes.values(), (each) => ({
    rank: index.isUsers(each) ? 0 : each.package.startsWith("WebHMI") ? 1 : 2,
    group: each.package,
    title: each.name,
    topic: { page: "class", className: each.name } as const,
  }));
  classes.sort(
    (one, other) =>
      one.rank - other.rank || one.group.localeCompare(other.group) || one.title.localeCompare(other.title),
  );
  return [
    { topic: { page: "welcome" }, title: "Start here" },
    { topic: { page: "tutorial", step: 0 }, title: "Ten-minute tutorial" },
    ...classes,
  ];
}

export function isSamePage(one: Topic, other: Topic): boolean {
  return one.page === "class" && other.page === "class"
    ? one.className === other.className
    : one.page === other.page;
}
