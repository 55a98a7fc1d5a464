import { setTimeout as pause } from "node:timers/promises";
import { smalltalk } from "../shared/syntax/literals.ts";
import { type Server, startPeer, startServer } from "./harness/processes.ts";
import type { Row } from "./harness/report.ts";
import { timed } from "./harness/timed.ts";
import { inTurns } from "./harness/turns.ts";

const count = 1000;
const periodMs = 2000;
const periodsWatched = 8;

const create = `1 to: ${count} do: [ :i | WebHMIElement createElement: 'e', i printString withType: WebHMIElementType server ]`;

const bindTo = (url: string): string =>
  smalltalk`WebHMIElement elements do: [ :each |
    each
      bindTo: (WebHMIHttp url: ${url}, (each id odd ifTrue: [ 'silent/' ] ifFalse: [ '' ]), each elName)
      every: ${periodMs} milliSeconds ]`.text;

/** Scripts come with pauses between them, so that they fall on every part of a period. */
function scriptTimer(server: Server): () => Promise<number> {
  let x = 0;
  const move = timed(() => server.run(`(WebHMIElement named: 'e1') xPos: ${++x} yPos: 80`));
  return () => pause(5).then(move);
}

/** In percent of the period. The first gap is left out, since it moves each poll to its own slot. */
function deviations(times: readonly number[]): number[] {
  const gaps = times.slice(2).map((time, index) => time - (times[index + 1] as number));
  return gaps.length === 0 ? [100] : gaps.map((gap) => (100 * Math.abs(gap - periodMs)) / periodMs);
}

export async function measureBoundElements(): Promise<Row[]> {
  const [busy, idle, devices] = await Promise.all([startServer(), startServer(), startPeer("devices")]);
  await Promise.all([busy.run(create), idle.run(create)]);
  await busy.run(bindTo(devices.url));
  const watched = pause(periodsWatched * periodMs);
  await pause(2 * periodMs);
  const medians = await inTurns({ rounds: 12, each: 50 }, scriptTimer(busy), scriptTimer(idle));
  await watched;
  const times: number[][] = await (await fetch(`${devices.url}times`)).json();
  await Promise.all([busy.stop(), idle.stop(), devices.stop()]);
  if (times.length !== count / 2) throw new Error(`Only ${times.length} devices were polled.`);
  const setting = "1,000 elements polled by HTTP every 2 s, half of them silent";
  const sorted = times.flatMap(deviations).sort((one, other) => one - other);
  const [usual = 0, worst = 0] = [sorted[Math.floor(sorted.length * 0.99)], sorted.at(-1)];
  return [
    { what: `${setting}: the others' departure from their period, 99th percentile`, unit: "%", ours: usual },
    { what: `${setting}: the others' worst departure from their period`, unit: "%", ours: worst, most: 10 },
    { what: `${setting}: a script's round trip, median, against idle`, unit: "ms", ...medians, most: 1.5 },
  ];
}
