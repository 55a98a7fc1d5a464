import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const command = fileURLToPath(new URL("../../bin/webhmi.js", import.meta.url));
export const token = "a-token-for-the-tests";
export const bearer = { Authorization: `Bearer ${token}` };

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "webhmi-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Starts the built command; it is killed when the test ends. */
export function launch(args, { env = { WEBHMI_ADMIN_TOKEN: token }, cwd = undefined, bin = command } = {}) {
  const { WEBHMI_ADMIN_TOKEN: _usersOwn, ...inherited } = process.env;
  const child = spawn(process.execPath, [bin, ...args], { env: { ...inherited, ...env }, cwd });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  const stop = (signal = "SIGTERM") => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(() => stop("SIGKILL"));
  return { child, output, ended, stop };
}

/** A real server on a free loopback port. Give `data` and `port` of an earlier one to restart it. */
export async function startServer({ args = ["--empty"], data = scratchFolder(), port = 0, ...options } = {}) {
  const running = launch(["serve", "--port", String(port), "--data", data, ...args], options);
  const signInLink = await new Promise((resolve, reject) => {
    running.child.stdout.on("data", () => {
      const link = /(http\S+#token=\S+)\s/.exec(running.output.stdout);
      if (link) resolve(link[1]);
    });
    running.ended.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)));
  });
  const url = new URL(".", signInLink).href;
  const request = (path, { headers = bearer, ...init } = {}) => fetch(url + path, { headers, ...init });
  const post = async (path, body) => (await request(path, { method: "POST", body })).json();
  return {
    ...running,
    url,
    port: Number(new URL(url).port),
    data,
    signInLink,
    request,
    post,
    model: async () => (await request("api/model")).json(),
    /** Answers the printed value, and throws if the script fails. */
    async run(script) {
      const result = await post("api/eval", script);
      if (!result.ok) throw new Error(`${result.error.class}: ${result.error.message}`);
      return result.value;
    },
  };
}
