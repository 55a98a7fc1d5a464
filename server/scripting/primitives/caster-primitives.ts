import { casterOf } from "../../../shared/model/model.ts";
import { type Fields, idleCaster } from "../../../shared/model/records.ts";
import { fromNumber, nil, type PrimitiveTable, toNumber } from "../../smalltalk/smalltalk.ts";
import type { Stage } from "./stage.ts";

export function primitives(stage: Stage): PrimitiveTable {
  const set = (fields: Fields<"caster">): void =>
    stage.write((transaction) => transaction.set("caster", idleCaster.id, fields));

  return {
    "caster.isStarted": () => casterOf(stage.model).running,
    "caster.setStarted": (_class, running) => set({ running: running === true }),
    "caster.rate": () => fromNumber(casterOf(stage.model).rate),
    "caster.setRate": (_class, rate) => set({ rate: toNumber(rate) }),
    "caster.seed": () => casterOf(stage.model).seed ?? nil,
    "caster.setSeed": (_class, seed) => {
      set({ seed: seed === nil ? null : toNumber(seed) });
      stage.restartRandom();
    },
    "caster.draw": () => stage.random.next(),
  };
}
