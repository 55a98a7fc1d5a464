import { once } from "node:events";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { WebSocket } from "ws";
import { longestGap } from "./harness/gaps.ts";
import { bearer, type Server, startServer } from "./harness/processes.ts";
import type { Row } from "./harness/report.ts";
import { timed } from "./harness/timed.ts";
import { inTurns } from "./harness/turns.ts";

/** A thing is a key, an Array, a Point and an Association that leads to the thing before. */
const objectsPerThing = 4;
const thingsPerScript = 5000;

/** A data folder whose image has a given number of objects. */
class Plant {
  readonly #folder = mkdtempSync(join(tmpdir(), "webhmi-image-"));
  readonly #things: number;
  #saves = 0;

  constructor(objects: number) {
    this.#things = objects / objectsPerThing;
  }

  start(): Promise<Server> {
    return startServer(["--data", this.#folder]);
  }

  async fill(server: Server): Promise<void> {
    await server.run("things := Dictionary new. last := nil");
    for (let made = 0; made < this.#things; made += thingsPerScript) {
      await server.run(`${made + 1} to: ${made + thingsPerScript} do: [ :n |
        last := things at: 'tag ' , n printString put: { n @ 0.5. n -> last } ]. nil`);
    }
  }

  /** Until the new file is in place. A variable changes each time, so that the save cannot be skipped. */
  async save(server: Server): Promise<void> {
    const version = () => statSync(join(this.#folder, "image.json"), { throwIfNoEntry: false })?.mtimeMs;
    const before = version();
    await server.run(`saves := ${++this.#saves}. Smalltalk snapshot: true andQuit: false`);
    while (version() === before) await pause(1);
  }

  /** Until a script has seen the objects. */
  async timeBoot(): Promise<number> {
    const start = performance.now();
    const server = await this.start();
    const size = await server.run("things size");
    const ms = performance.now() - start;
    await server.stop();
    if (size !== String(this.#things)) throw new Error(`The image came back with ${size} things.`);
    return ms;
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true });
  }
}

async function gapsDuring(save: () => Promise<void>, saveMs: number, server: Server) {
  const viewer = new WebSocket(`${server.url.replace("http", "ws")}ws`, { headers: bearer });
  await once(viewer, "message");
  await server.run("WebHMIEventCaster rate: 1000; start");
  const medians = await inTurns(
    { rounds: 9, each: 1 },
    () => longestGap(viewer, save),
    () => longestGap(viewer, () => pause(saveMs)),
  );
  await server.run("WebHMIEventCaster stop");
  viewer.close();
  return medians;
}

export async function measureImage(): Promise<Row[]> {
  const [large, small] = [new Plant(200_000), new Plant(20_000)];
  const [largeServer, smallServer] = await Promise.all([large.start(), small.start()]);
  await Promise.all([large.fill(largeServer), small.fill(smallServer)]);
  const [saveLarge, saveSmall] = [() => large.save(largeServer), () => small.save(smallServer)];
  const saves = await inTurns({ rounds: 11, each: 1 }, timed(saveLarge), timed(saveSmall));
  const gaps = await gapsDuring(saveLarge, saves.ours, largeServer);
  await Promise.all([largeServer.stop(), smallServer.stop()]);
  const boots = await inTurns(
    { rounds: 5, each: 1 },
    () => large.timeBoot(),
    () => small.timeBoot(),
  );
  large.remove();
  small.remove();
  const during =
    "the longest gap between a viewer's readings while 200,000 objects are saved, against no save";
  return [
    { what: "saving an image of 200,000 objects against one of 20,000", unit: "ms", ...saves, most: 12 },
    { what: "booting an image of 200,000 objects against one of 20,000", unit: "ms", ...boots, most: 12 },
    { what: during, unit: "ms", ...gaps, most: 3 },
  ];
}
