import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { Credentials } from "../../server/devices/credentials.ts";
import { Devices } from "../../server/devices/devices.ts";
import { checkedSource, withSource } from "../../shared/devices/sources.ts";
import { addOrUpdate } from "../../shared/model/changes.ts";
import { addElement, openStore } from "./records.ts";
import { scratchFolder } from "./server.ts";

/** Waits until the check stops throwing. */
export const eventually = (check) => vi.waitFor(check, { interval: 5, timeout: 10_000 });

/**
 * The real service on a real store, until the test ends.
 *
 *     const plant = startDevices();
 *     plant.credentials.set("lab", { kind: "snmpV2c", community: "public" });
 *     plant.bind(1, "tcp", { host: "127.0.0.1", port });
 *     await eventually(() => expect(plant.quality(1, "latency")).toBe("good"));
 */
export function startDevices({ store = openStore() } = {}) {
  const credentials = new Credentials(join(scratchFolder(), "credentials.json"), store);
  const notices = [];
  const warnings = [];
  const transcript = { warn: (line) => warnings.push(line) };
  const devices = new Devices({
    store,
    credentials,
    transcript,
    notice: (text) => notices.push(text),
  });
  credentials.start();
  devices.start();
  onTestFinished(() => devices.stop());
  const health = (id) => store.model.get("health", id);
  return {
    store,
    credentials,
    devices,
    notices,
    warnings,
    health,
    element: (id) => store.model.get("element", id),
    link: (id) => store.model.get("link", id),
    /** Of `state`, `usage`, a property, or a link's `usageForward` or `usageBackward`. */
    quality: (id, name) => (health(id)?.fields[name] ?? health(id)?.propertyReadings[name])?.quality,
    /** Adds the element too, if it is not there. */
    bind(id, driver, settings, everyMs = 50) {
      const { model } = store;
      const sources = withSource(
        model.get("binding", id)?.sources ?? [],
        checkedSource(driver, settings, everyMs),
      );
      const element = model.get("element", id) ? [] : [addElement(id)];
      store.commit("edit", [...element, addOrUpdate(model, "binding", { id, sources })]);
    },
  };
}
