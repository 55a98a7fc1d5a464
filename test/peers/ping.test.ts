import { expect, test } from "vitest";
import { eventually, startDevices } from "../support/devices.ts";

test("the system's ping gives a state and a latency", async () => {
  const plant = startDevices();
  plant.bind(1, "ping", { host: "127.0.0.1" }, 60_000);
  await eventually(() =>
    expect(plant.health(1)).toMatchObject({ problem: null, fields: { state: { quality: "good" } } }),
  );
  expect(plant.element(1).properties.latency).toBeGreaterThan(0);
});
