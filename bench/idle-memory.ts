import { spawn } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { residentMiB } from "./harness/memory.ts";
import { startServer } from "./harness/processes.ts";
import type { Row } from "./harness/report.ts";

const idleMs = 10_000;

export async function measureIdleMemory(): Promise<Row[]> {
  const server = await startServer([]);
  const bare = spawn(process.execPath, ["-e", `setTimeout(() => {}, ${2 * idleMs})`]);
  await setTimeout(idleMs);
  const memory = { ours: residentMiB(server.pid), baseline: residentMiB(bare.pid) };
  bare.kill();
  await server.stop();
  return [
    { what: "server and runner on the demo, against an idle Node process", unit: "MiB", ...memory, most: 6 },
  ];
}
