import { execFile } from "node:child_process";
import { lookup } from "node:dns/promises";
import type { PingSettings } from "../../../shared/devices/drivers/ping.ts";
import { type Driver, Unreadable } from "../driver.ts";

interface Invocation {
  readonly program: string;
  readonly args: readonly string[];
  /** The exit status that means "no reply". */
  readonly silence: number;
}

/** One echo request. Each system spells that differently, and counts the wait in its own unit. */
export function invocation(platform: string, address: string, timeoutMs: number): Invocation {
  const milliseconds = String(Math.ceil(timeoutMs));
  if (platform === "win32")
    return { program: "ping", args: ["-n", "1", "-w", milliseconds, address], silence: 1 };
  const once = ["-n", "-c", "1"];
  if (platform !== "darwin")
    return {
      program: "ping",
      args: [...once, "-W", String(Math.ceil(timeoutMs / 1000)), address],
      silence: 1,
    };
  return address.includes(":")
    ? { program: "ping6", args: [...once, address], silence: 2 }
    : { program: "ping", args: [...once, "-W", milliseconds, address], silence: 2 };
}

/** Windows translates its words, and exits with 0 when a router says "unreachable", so only a time proves a reply. */
export function roundTripIn(output: string): number | undefined {
  const time = /[=<](\d+(?:[.,]\d+)?)(?: ?ms|[^\s\d]+ TTL=)/.exec(output)?.[1];
  return time === undefined ? undefined : Number(time.replace(",", "."));
}

function ping({ program, args, silence }: Invocation, signal: AbortSignal): Promise<number> {
  return new Promise((resolve, reject) => {
    const options = { signal, windowsHide: true, env: { ...process.env, LC_ALL: "C" } };
    execFile(program, args, options, (error, output, complaint) => {
      const latency = roundTripIn(output);
      const isSilent = !error || (error.code === silence && !/permi/i.test(complaint));
      if (latency !== undefined) resolve(latency);
      else if (isSilent || /unreachable/i.test(complaint)) reject(new Error("The host does not answer."));
      else if (error.code === "ENOENT")
        reject(new Unreadable(`This server has no ${program} program. Install it.`));
      else reject(new Unreadable(`The ${program} program failed. ${complaint.trim().split("\n")[0]}`.trim()));
    });
  });
}

export const driver: Driver<PingSettings> = {
  open: ({ host, timeout }) => ({
    async poll(signal) {
      // The program is given only a number, which it cannot take for an option.
      const { address } = await lookup(host);
      const latency = await ping(invocation(process.platform, address, timeout), signal);
      return { state: "on", properties: { latency } };
    },
    close() {},
  }),
};
