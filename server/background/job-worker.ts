import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../shared/refusal.ts";
import { type JobName, jobs, type Reply } from "./jobs.ts";

function replyTo({ name, input }: { name: JobName; input: never }): Reply<unknown> {
  try {
    return { output: jobs[name](input) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.report };
    throw error;
  }
}

parentPort?.postMessage(replyTo(workerData));
