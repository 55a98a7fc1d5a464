import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished } from "vitest";
import { checkedSource } from "../../shared/devices/sources.ts";

export const soon = { timeout: 10_000, interval: 5 };
export const inTime = () => AbortSignal.timeout(10_000);

/** For peers that cannot be told to pick a port themselves. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** Opens a device as the service would, and lists what it reports unasked. */
export function openDevice(driver, name, settings, secrets = {}) {
  const reports = [];
  const device = driver.open(checkedSource(name, settings).settings, {
    credentials: () => secrets,
    fail: ({ message }) => reports.push({ problem: message }),
    report: (readings, { isLive } = { isLive: true }) => reports.push({ ...readings, isLive }),
  });
  onTestFinished(() => device.close());
  return {
    reports,
    poll: () => device.poll(inTime()),
    command: (state, signal = inTime()) => device.command(state, signal),
    close: () => device.close(),
  };
}
