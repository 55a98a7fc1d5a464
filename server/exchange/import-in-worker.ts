import { setImmediate } from "node:timers/promises";
import type { Change } from "../../shared/model/changes.ts";
import type { Refusal } from "../../shared/refusal.ts";
import { inWorker, type WorkerOptions } from "../background/in-worker.ts";
import { checkFileSize, limitRefusal } from "./file-refusal.ts";
import type { ImportPlan, ImportRequest } from "./import-request.ts";

/** `planImport` in a thread of its own, so that readings reach pages while a large file is laid out. */
export async function planImportInWorker(
  request: ImportRequest,
  options: WorkerOptions = {},
): Promise<ImportPlan> {
  checkFileSize(request.name, request.bytes);
  const tooLarge = (heapMiB: number): Refusal =>
    limitRefusal(
      request.name,
      `An import can use at most ${heapMiB} MiB of memory, and this file needs more.`,
    );
  const { answer, parcels } = await inWorker("planInParcels", request, { ...options, tooLarge });
  const changes: Change[] = [];
  for (const parcel of parcels) {
    changes.push(...JSON.parse(parcel));
    await setImmediate();
  }
  options.signal?.throwIfAborted();
  return { changes, answer };
}
