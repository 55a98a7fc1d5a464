import { fromData, type PrimitiveTable, toData, toText, wrongKind } from "../../smalltalk/smalltalk.ts";
import type { Stage } from "./stage.ts";

export function primitives(stage: Stage): PrimitiveTable {
  return {
    "settings.at": (_class, name) => {
      const setting = stage.model.get("setting", toText(name));
      return setting && fromData(setting.value);
    },
    "settings.atPut": (_class, name, given) => {
      const value = toData(given);
      if (typeof value === "object") return wrongKind("a number, a string or a boolean", given);
      stage.write((transaction) => transaction.put("setting", { id: toText(name), value }));
      return given;
    },
  };
}
