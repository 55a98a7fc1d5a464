import { execFileSync, spawn } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { startServer } from "./harness/processes.ts";
import type { Row } from "./harness/report.ts";

const idleMs = 10_000;

/** Of a process and its children. Pages that they share count for each, so this errs on the high side. */
function residentMiB(pid: number | undefined): number {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" });
  const rows = table.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const family = rows.filter(([own, parent]) => own === pid || parent === pid);
  return family.reduce((sum, [, , kibibytes = 0]) => sum + kibibytes, 0) / 1024;
}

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
