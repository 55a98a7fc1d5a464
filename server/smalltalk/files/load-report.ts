import { isDeepStrictEqual } from "node:util";
import { packageFinder } from "../../../shared/code/packages.ts";
import { codeIdOf, type Definition } from "../../../shared/syntax/definitions.ts";

export interface Load {
  /** In the order in which they were loaded. Filing in has none. */
  readonly packages: readonly string[];
  /** The paths of files that belong to none of those. */
  readonly leftOut: readonly string[];
  readonly initialized: readonly string[];
}

const mostNames = 20;

function listed(names: readonly string[]): string {
  const hidden = names.length - mostNames;
  return names.slice(0, mostNames).join(", ") + (hidden > 0 ? ` and ${hidden} more` : "");
}

function counted(definitions: readonly Definition[]): string {
  const classes = definitions.filter(({ kind }) => kind === "class").length;
  const methods = definitions.length - classes;
  const parts = [
    classes > 0 && `${classes} ${classes === 1 ? "class" : "classes"}`,
    methods > 0 && `${methods} ${methods === 1 ? "method" : "methods"}`,
  ];
  return parts.filter(Boolean).join(" and ");
}

/** A sentence a line. It compares the code before and after, so that what do-its defined is counted too. */
export function describeLoad(
  load: Load,
  before: readonly Definition[],
  after: readonly Definition[],
): string {
  const earlier = new Map(before.map((each) => [codeIdOf(each), each]));
  const remaining = new Set(after.map(codeIdOf));
  const differing = after.filter((each) => !isDeepStrictEqual(each, earlier.get(codeIdOf(each))));
  const gone = before.filter((each) => !remaining.has(codeIdOf(each)));
  const goneIds = new Set(gone.map(codeIdOf));
  const goneNames = gone
    .filter((each) => each.kind === "class" || !goneIds.has(each.className))
    .map(codeIdOf);
  const touched = [...new Set(differing.map(packageFinder(after)))].sort();
  const lines = {
    Loaded: listed(load.packages),
    "Filed into": load.packages.length === 0 && listed(touched),
    Added: counted(differing.filter((each) => !earlier.has(codeIdOf(each)))),
    Changed: counted(differing.filter((each) => earlier.has(codeIdOf(each)))),
    Removed: listed(goneNames),
    Initialized: listed(load.initialized),
    "Left out": listed(load.leftOut),
  };
  const sentences = Object.entries(lines).flatMap(([verb, what]) => (what ? [`${verb} ${what}.`] : []));
  if (differing.length + gone.length === 0) sentences.push("No class or method changed.");
  return sentences.join("\n");
}
