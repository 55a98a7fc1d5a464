import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../shared/refusal.ts";
import type { ImportRequest, WorkerReply } from "./import-request.ts";
import { planImport } from "./plan-import.ts";

const changesPerParcel = 2000;

function replyTo(request: ImportRequest): WorkerReply {
  try {
    const { changes, answer } = planImport(request);
    const parcels: string[] = [];
    for (let start = 0; start < changes.length; start += changesPerParcel) {
      parcels.push(JSON.stringify(changes.slice(start, start + changesPerParcel)));
    }
    return { answer, parcels };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.report };
    throw error;
  }
}

parentPort?.postMessage(replyTo(workerData));
