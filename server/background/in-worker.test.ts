import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { graphmlOf } from "../../test/support/graphml.ts";
import { planImport } from "../exchange/plan-import.ts";
import { arrange } from "../layout/arrange.ts";

let folder: string;
let planImportInWorker: typeof import("../exchange/import-in-worker.ts").planImportInWorker;
let inWorker: typeof import("./in-worker.ts").inWorker;

// A thread runs JavaScript only, so both ends are built into one folder, as they are for the server.
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "webhmi-import-"));
  const input = ["../exchange/import-in-worker.ts", "in-worker.ts", "job-worker.ts"].map((file) =>
    fileURLToPath(new URL(file, import.meta.url)),
  );
  await build({
    configFile: false,
    logLevel: "silent",
    publicDir: false,
    ssr: { noExternal: true },
    build: { ssr: true, outDir: folder, rolldownOptions: { input, output: { chunkFileNames: "[name].js" } } },
  });
  await writeFile(join(folder, "package.json"), '{"type":"module"}');
  ({ planImportInWorker } = await import(pathToFileURL(join(folder, "import-in-worker.js")).href));
  ({ inWorker } = await import(pathToFileURL(join(folder, "in-worker.js")).href));
}, 60_000);

afterAll(() => rm(folder, { recursive: true }));

const requestFor = (text: string) => ({
  name: "net.graphml",
  bytes: Buffer.from(text),
  mode: "merge",
  existing: { elements: [{ id: 1, name: "0", x: 5, y: 5 }], links: [] },
  firstFreeId: 2,
});

test("the thread makes the same plan", async () => {
  const request = requestFor(graphmlOf(Array(2500).fill({ rack: 4 }), [[0, 1]]));
  expect(await planImportInWorker(request)).toEqual(planImport(request));
});

test("the thread makes the same layout", async () => {
  const scene = { sites: [{}, {}], edges: [{ from: 0, to: 1 }], occupied: [], isGeographic: false };
  expect(await inWorker("arrange", scene)).toEqual(arrange(scene));
});

test("a refusal comes back with its place", async () => {
  await expect(planImportInWorker(requestFor("<graphml>\n<node/>"))).rejects.toMatchObject({
    report: { class: "ImportError", line: 2, column: 1 },
  });
});

test("running out of memory is a refusal that names the limit", async () => {
  const request = requestFor(graphmlOf(Array(90_000).fill({})));
  await expect(planImportInWorker(request, { heapMiB: 24 })).rejects.toMatchObject({
    report: { class: "LimitExceeded", message: expect.stringContaining("24 MiB") },
  });
});

test("an import can be stopped", async () => {
  const controller = new AbortController();
  const plan = planImportInWorker(requestFor(graphmlOf(Array(50_000).fill({}))), {
    signal: controller.signal,
  });
  controller.abort(new Error("The server is stopping."));
  await expect(plan).rejects.toThrow("The server is stopping.");
});
