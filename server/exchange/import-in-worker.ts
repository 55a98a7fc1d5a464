import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Change } from "../../shared/model/changes.ts";
import { Refusal } from "../../shared/refusal.ts";
import { checkFileSize, limitRefusal } from "./file-refusal.ts";
import type { ImportPlan, ImportRequest, WorkerReply } from "./import-request.ts";

// The built file beside this one. Vite would take a literal in `new URL` for an asset to copy.
const workerFile = "./import-worker.js";

export interface WorkerOptions {
  /** Ends the work, as when the server stops. The promise is rejected with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly heapMiB?: number;
}

/** `planImport` in a thread of its own, so that readings reach pages while a large file is laid out. */
export async function planImportInWorker(
  request: ImportRequest,
  { signal, heapMiB = 1024 }: WorkerOptions = {},
): Promise<ImportPlan> {
  signal?.throwIfAborted();
  checkFileSize(request.name, request.bytes);
  const worker = new Worker(new URL(workerFile, import.meta.url), {
    workerData: request,
    resourceLimits: { maxOldGenerationSizeMb: heapMiB },
  });
  const stop = (): void => void worker.terminate();
  signal?.addEventListener("abort", stop);

  const reply = await new Promise<WorkerReply>((resolve, reject) => {
    worker.once("message", resolve);
    worker.once("error", (error: NodeJS.ErrnoException) => {
      const cause = `An import can use at most ${heapMiB} MiB of memory, and this file needs more.`;
      reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? limitRefusal(request.name, cause) : error);
    });
    worker.once("exit", () => {
      signal?.removeEventListener("abort", stop);
      reject(signal?.reason ?? new Error("The import's thread ended without an answer."));
    });
  });
  if ("refusal" in reply) throw Refusal.from(reply.refusal);
  const changes: Change[] = [];
  for (const parcel of reply.parcels) {
    changes.push(...JSON.parse(parcel));
    await setImmediate();
  }
  signal?.throwIfAborted();
  return { changes, answer: reply.answer };
}
