import { startServer } from "./harness/processes.ts";
import { median, type Row } from "./harness/report.ts";
import * as arithmetic from "./smalltalk/arithmetic.ts";
import * as collections from "./smalltalk/collections.ts";
import * as sends from "./smalltalk/sends.ts";
import type { Workload } from "./smalltalk/workload.ts";

const workloads: readonly Workload[] = Object.values({ ...sends, ...arithmetic, ...collections });
const rounds = 7;

async function timed<Result>(work: () => Result): Promise<{ ms: number; result: Awaited<Result> }> {
  const start = performance.now();
  const result = await work();
  return { ms: performance.now() - start, result };
}

/** One server runs them all, so each meets a library that the others have already used in their own ways. */
export async function measureSmalltalkSpeed(): Promise<Row[]> {
  const server = await startServer(["--empty", "--script-timeout", "60"]);
  const rows: (Row & { baseline: number })[] = [];
  for (const { name, setUp, smalltalk, javaScript } of workloads) {
    if (setUp) await server.run(setUp);
    const samples = { ours: [] as number[], baseline: [] as number[] };
    for (let round = 0; round < rounds; round++) {
      const [ours, baseline] = [await timed(() => server.run(smalltalk)), await timed(javaScript)];
      if (ours.result !== String(baseline.result)) {
        throw new Error(`${name}: Smalltalk answers ${ours.result}, and JavaScript ${baseline.result}.`);
      }
      samples.ours.push(ours.ms);
      samples.baseline.push(baseline.ms);
    }
    rows.push({
      what: name,
      unit: "ms",
      ours: median(samples.ours),
      baseline: median(samples.baseline),
      most: 8,
    });
  }
  await server.stop();
  const mean = (side: "ours" | "baseline"): number =>
    Math.exp(rows.reduce((sum, row) => sum + Math.log(row[side]), 0) / rows.length);
  const what = "all workloads against JavaScript, geometric mean";
  return [...rows, { what, unit: "ms", ours: mean("ours"), baseline: mean("baseline"), most: 3 }];
}
