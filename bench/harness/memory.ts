import { execFileSync } from "node:child_process";

/** Of a process and its children. Pages that they share count for each, so this errs on the high side. */
export function residentMiB(pid: number | undefined): number {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" });
  const rows = table.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const family = rows.filter(([own, parent]) => own === pid || parent === pid);
  return family.reduce((sum, [, , kibibytes = 0]) => sum + kibibytes, 0) / 1024;
}
