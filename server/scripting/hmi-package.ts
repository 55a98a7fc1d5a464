import type { Package, PrimitiveTable } from "../smalltalk/smalltalk.ts";
import { hmiSources } from "./hmi-sources.ts";
import type { Stage } from "./primitives/stage.ts";

/** Each such file exports `primitives`, so a class with primitives is two new files and no line in a list. */
const tables = import.meta.glob<(stage: Stage) => PrimitiveTable>("./primitives/*-primitives.ts", {
  import: "primitives",
  eager: true,
});

/** The classes through which scripts reach the map and the server. */
export function hmiPackage(stage: Stage): Package {
  return {
    sources: hmiSources,
    primitives: Object.assign({}, ...Object.values(tables).map((table) => table(stage))),
  };
}
