import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { WebSocket } from "ws";
import { longestGap } from "./harness/gaps.ts";
import { bearer, type Server, startServer } from "./harness/processes.ts";
import { median, type Row } from "./harness/report.ts";

const rounds = 3;
const readingsPerSecond = 200;

interface Cost {
  readonly ms: number;
  readonly addedMiB: number;
  readonly longestGapMs: number;
  readonly longestIdleGapMs: number;
}

/** A tree with some cross links and no coordinates, so that all of it is laid out by forces. */
function graphmlOf(size: number): string {
  const lines = ['<graphml><key id="l" attr.name="label"/><key id="t" attr.name="type"/><graph>'];
  for (let node = 0; node < size; node++) {
    lines.push(`<node id="${node}"><data key="l">device-${node}</data><data key="t">switch</data></node>`);
    if (node > 0) lines.push(`<edge source="${node}" target="${Math.floor((node - 1) / 4)}"/>`);
    if (node % 2 === 1) lines.push(`<edge source="${node}" target="${(node + 7) % size}"/>`);
  }
  return `${lines.join("\n")}</graph></graphml>`;
}

async function importInto({ url }: Server, body: string): Promise<void> {
  const response = await fetch(`${url}api/import?name=network.graphml`, {
    method: "POST",
    headers: bearer,
    body,
  });
  const answer = await response.json();
  if (!answer.ok) throw new Error(answer.error.message);
}

/** From Linux's own account, since sampling would miss the peak. */
function watchPeakMemory(pid: number): () => number {
  const peakMiB = (): number =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
  // This sets the peak back to what is resident now.
  writeFileSync(`/proc/${pid}/clear_refs`, "5");
  const before = peakMiB();
  return () => peakMiB() - before;
}

/** Each import has a new server, since one that has grown once would hide what the next needs. */
async function costOfImporting(size: number): Promise<Cost> {
  const file = graphmlOf(size);
  const server = await startServer([]);
  await server.run(`WebHMIEventCaster seed: 1; rate: ${readingsPerSecond}; start`);
  const viewer = new WebSocket(`${server.url.replace("http", "ws")}ws`);
  const longestIdleGapMs = await longestGap(viewer, () => setTimeout(2000));

  const addedMemory = watchPeakMemory(server.pid);
  let ms = 0;
  const longestGapMs = await longestGap(viewer, async () => {
    const start = performance.now();
    await importInto(server, file);
    ms = performance.now() - start;
  });
  const addedMiB = addedMemory();
  viewer.terminate();
  await server.stop();
  return { ms, addedMiB, longestGapMs, longestIdleGapMs };
}

export async function measureImport(): Promise<Row[]> {
  const [tiny, small, large]: [Cost[], Cost[], Cost[]] = [[], [], []];
  for (let round = 0; round < rounds; round++) {
    tiny.push(await costOfImporting(10));
    small.push(await costOfImporting(1000));
    large.push(await costOfImporting(10_000));
  }
  const typical = (costs: readonly Cost[], figure: keyof Cost): number =>
    median(costs.map((cost) => cost[figure]));
  const growthIn = (figure: keyof Cost, fixed = 0): Pick<Row, "ours" | "baseline"> => ({
    ours: typical(large, figure) - fixed,
    baseline: typical(small, figure) - fixed,
  });
  const what = "import of 10,000 nodes against 1,000";
  // Starting a thread costs the same for any file, which flatters the ratios, so they are shown without it too.
  const net = "the same, less what 10 nodes cost";
  return [
    { what: `${what}, time`, unit: "ms", ...growthIn("ms"), most: 15 },
    { what: net, unit: "ms", ...growthIn("ms", typical(tiny, "ms")), most: 15 },
    { what: `${what}, added memory at the peak`, unit: "MiB", ...growthIn("addedMiB"), most: 10 },
    { what: net, unit: "MiB", ...growthIn("addedMiB", typical(tiny, "addedMiB")) },
    {
      what: "longest wait for a reading while 10,000 nodes are imported, against idle",
      unit: "ms",
      ours: typical(large, "longestGapMs"),
      baseline: typical(large, "longestIdleGapMs"),
      most: 10,
    },
  ];
}
