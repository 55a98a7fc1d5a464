import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../shared/refusal.ts";
import type { ImportRequest, WorkerReply } from "./import-request.ts";
import { planImport } from "./plan-import.ts";

function replyTo(request: ImportRequest): WorkerReply {
  try {
    return { plan: planImport(request) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.report };
    throw error;
  }
}

parentPort?.postMessage(replyTo(workerData));
