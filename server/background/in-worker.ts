import { Worker } from "node:worker_threads";
import { Refusal } from "../../shared/refusal.ts";
import type { InputOf, JobName, OutputOf, Reply } from "./jobs.ts";

// The built file beside this one. Vite would take a literal in `new URL` for an asset to copy.
const workerFile = "./job-worker.js";

export interface WorkerOptions {
  /** Ends the work, as when the server stops. The promise is rejected with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly heapMiB?: number;
  /** The refusal for a job that needs more memory. */
  readonly tooLarge?: (heapMiB: number) => Refusal;
}

const outOfMemory = (heapMiB: number): Refusal =>
  new Refusal("LimitExceeded", `This needs more than the ${heapMiB} MiB of memory that it may use.`);

/** Does one of the `jobs` in a thread of its own, so that readings reach pages meanwhile. */
export async function inWorker<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  { signal, heapMiB = 1024, tooLarge = outOfMemory }: WorkerOptions = {},
): Promise<OutputOf<Name>> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL(workerFile, import.meta.url), {
    workerData: { name, input },
    resourceLimits: { maxOldGenerationSizeMb: heapMiB },
  });
  const stop = (): void => void worker.terminate();
  signal?.addEventListener("abort", stop);

  const reply = await new Promise<Reply<OutputOf<Name>>>((resolve, reject) => {
    worker.once("message", resolve);
    worker.once("error", (error: NodeJS.ErrnoException) => {
      reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? tooLarge(heapMiB) : error);
    });
    worker.once("exit", () => {
      signal?.removeEventListener("abort", stop);
      reject(signal?.reason ?? new Error(`The thread for ${name} ended without an answer.`));
    });
  });
  if ("refusal" in reply) throw Refusal.from(reply.refusal);
  return reply.output;
}
