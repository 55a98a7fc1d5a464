import { parseMethod } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import { fromData, type PrimitiveTable, toText } from "../../smalltalk/smalltalk.ts";
import type { Stage } from "./stage.ts";

export function primitives(stage: Stage): PrimitiveTable {
  return {
    "browser.storedSource": (_class, id) => {
      const definition = stage.model.get("code", toText(id))?.definition;
      return definition?.kind === "method" ? fromData(definition.source) : undefined;
    },
    "browser.selectorIn": (_class, source) => {
      try {
        return parseMethod(toText(source)).selector;
      } catch (thrown) {
        if (thrown instanceof SourceError) return undefined;
        throw thrown;
      }
    },
  };
}
