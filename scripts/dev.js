import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer as createListener } from "node:net";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "./freshness.js";
import { installIfStale } from "./set-up.js";

// Vite serves the pages and reloads them. The real server sits behind it, and restarts after each build.
installIfStale();
const { build, createLogger, createServer } = await import("vite");
const args = process.argv.slice(2);
const { values } = parseArgs({ args, options: { port: { type: "string" } }, strict: false });
const configFile = join(root, "vite.config.ts");

async function freePort() {
  const probe = createListener().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
  await once(probe.close(), "close");
  return port;
}

const port = Number(values.port ?? 9898) || (await freePort());
const backPort = await freePort();

// Each reload and restart cuts a socket, which Vite would report with a stack trace.
const customLogger = createLogger();
const { error } = customLogger;
customLogger.error = (message, options) => void (message.includes("proxy") || error(message, options));

/** @type {import("node:child_process").ChildProcess | undefined} */
let server;
let restarts = Promise.resolve();

async function stopServer() {
  if (server?.kill()) await once(server, "exit");
}

async function restartServer() {
  await stopServer();
  const command = [join(root, "bin/webhmi.js"), "serve", ...args, "--port", String(backPort)];
  server = spawn(process.execPath, command, { stdio: ["ignore", "pipe", "inherit"] });
  server.stdout?.on("data", (text) =>
    process.stdout.write(String(text).replaceAll(`:${backPort}/`, `:${port}/`)),
  );
}

const pages = await createServer({
  configFile,
  customLogger,
  server: {
    host: "127.0.0.1",
    port,
    strictPort: true,
    proxy: { "^/(api/|img/|healthz|ws|broadcast|$)": { target: `http://127.0.0.1:${backPort}`, ws: true } },
  },
});
await pages.listen();

const watcher = await build({ configFile, mode: "server", logLevel: "warn", build: { watch: {} } });
if ("on" in watcher) {
  watcher.on("event", ({ code }) => {
    if (code === "BUNDLE_END") restarts = restarts.then(restartServer);
  });
}

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stopServer().then(() => process.exit()));
process.on("exit", () => server?.kill());
