import type { ImportAnswer } from "../../shared/protocol/answers.ts";
import type { ImportRequest } from "./import-request.ts";
import { planImport } from "./plan-import.ts";

const changesPerParcel = 2000;

/** The changes travel as JSON arrays of a few each, so that the receiver can unpack them between other work. */
export function planInParcels(request: ImportRequest): { answer: ImportAnswer; parcels: string[] } {
  const { changes, answer } = planImport(request);
  const parcels: string[] = [];
  for (let start = 0; start < changes.length; start += changesPerParcel) {
    parcels.push(JSON.stringify(changes.slice(start, start + changesPerParcel)));
  }
  return { answer, parcels };
}
