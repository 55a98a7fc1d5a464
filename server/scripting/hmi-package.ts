import type { Package } from "../smalltalk/smalltalk.ts";
import { casterPrimitives } from "./primitives/caster-primitives.ts";
import { elementPrimitives } from "./primitives/element-primitives.ts";
import { linkPrimitives } from "./primitives/link-primitives.ts";
import { pagePrimitives } from "./primitives/page-primitives.ts";
import { serverPrimitives } from "./primitives/server-primitives.ts";
import type { Stage } from "./primitives/stage.ts";
import { typePrimitives } from "./primitives/type-primitives.ts";

const sources = import.meta.glob<string>("./library/*.st", { query: "?raw", import: "default", eager: true });

/** The classes through which scripts reach the map. */
export function hmiPackage(stage: Stage): Package {
  return {
    sources,
    primitives: {
      ...elementPrimitives(stage),
      ...linkPrimitives(stage),
      ...typePrimitives,
      ...casterPrimitives(stage),
      ...serverPrimitives(stage),
      ...pagePrimitives(stage),
    },
  };
}
