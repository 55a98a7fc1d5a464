import { spawn } from "node:child_process";
import { once } from "node:events";
import { RunnerProcess } from "../server/scripting/runner-process.ts";
import { untouchedPage } from "../server/scripting/scripts.ts";
import type { Row } from "./harness/report.ts";
import { inTurns } from "./harness/turns.ts";

/** Until its first answer, so that nothing can be put off past the end of the measurement. */
async function timeRunner(): Promise<number> {
  const start = performance.now();
  const runner = new RunnerProcess();
  await runner.ask({ type: "boot", settings: { timeoutMs: 2000, safeMode: false }, contents: {} });
  const request = { script: "3 + 4", user: "bench", author: "bench", page: untouchedPage, firstFreeId: 1 };
  const answer = await runner.ask({ type: "run", news: { changes: [] }, request });
  const ms = performance.now() - start;
  if (answer.type !== "outcome" || !answer.outcome.result.ok) throw new Error("The first script failed.");
  runner.kill("Measured", "It has started.");
  await runner.ended;
  return ms;
}

async function timeBareNode(): Promise<number> {
  const start = performance.now();
  const node = spawn(process.execPath, ["-e", "require('fs').writeSync(1, '7')"], { env: {} });
  const ended = once(node, "close");
  await once(node.stdout, "data");
  const ms = performance.now() - start;
  await ended;
  return ms;
}

export async function measureRunnerStart(): Promise<Row[]> {
  const medians = await inTurns({ rounds: 21, each: 1 }, timeRunner, timeBareNode);
  return [
    {
      what: "the runner's start and first script, against a bare Node process",
      unit: "ms",
      ...medians,
      most: 5,
    },
  ];
}
