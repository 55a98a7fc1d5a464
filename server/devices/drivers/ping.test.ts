import { expect, onTestFinished, test, vi } from "vitest";
import { eventually, startDevices } from "../../../test/support/devices.ts";
import { scratchFolder } from "../../../test/support/server.ts";
import { invocation, roundTripIn } from "./ping.ts";

test.each([
  ["linux", "127.0.0.1", "ping -n -c 1 -W 2 127.0.0.1"],
  ["darwin", "127.0.0.1", "ping -n -c 1 -W 1500 127.0.0.1"],
  ["darwin", "::1", "ping6 -n -c 1 ::1"],
  ["win32", "127.0.0.1", "ping -n 1 -w 1500 127.0.0.1"],
])("%s pings %s with its own flags", (platform, address, expected) => {
  const { program, args } = invocation(platform, address, 1500);
  expect([program, ...args].join(" ")).toBe(expected);
});

test.each([
  ["64 bytes from 127.0.0.1: icmp_seq=1 ttl=64 time=0.045 ms", 0.045],
  ["Antwort von 127.0.0.1: Bytes=32 Zeit<1ms TTL=128", 1],
  ["Ответ от 127.0.0.1: число байт=32 время=12мс TTL=128", 12],
  ["Reply from 127.0.0.1: Destination host unreachable.\nSent = 1, Received = 1", undefined],
  ["1 packets transmitted, 0 received, 100% packet loss, time 0ms", undefined],
])("the round trip in %j is %s", (output, expected) => {
  expect(roundTripIn(output)).toBe(expected);
});

test("without a ping program the state is stale with the reason, and not off", async () => {
  vi.stubEnv("PATH", scratchFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  const plant = startDevices();
  plant.bind(1, "ping", { host: "127.0.0.1" });
  await eventually(() => expect(plant.health(1)?.problem).toContain("no ping program"));
  expect([plant.element(1).state, plant.quality(1, "state")]).toEqual(["on", "stale"]);
});
