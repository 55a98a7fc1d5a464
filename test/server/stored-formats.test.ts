import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { formatVersion } from "../../server/store/migrations.ts";
import { scratchFolder, startServer } from "../support/server.ts";

const versions = Array.from({ length: formatVersion }, (_, index) => index + 1);

// Each fixture is a data folder as a release of that format left it, and is never written again.
test.each(versions)("a data folder in format %i opens whole", async (version) => {
  const data = scratchFolder();
  cpSync(new URL(`../fixtures/format-${version}`, import.meta.url), data, { recursive: true });
  const server = await startServer({ data, args: [] });
  expect(await server.model()).toMatchObject({
    elements: [
      {
        id: 1,
        name: "core-1",
        type: "router",
        state: "on",
        usage: 42,
        x: 120.5,
        y: -80,
        properties: { rack: "007", ports: 48, spare: true },
      },
      { id: 2, name: "O'Hare Ж", type: "pump", imageOn: "img/pump.svg", state: "off" },
    ],
    links: [{ id: 3, from: 1, to: 2, label: "uplink", capacity: 1e9, usageForward: 70, usageBackward: 5 }],
    caster: { running: false, rate: 5, seed: 9 },
  });
  const facts = `{ Tank standard level. Tank comment. WebHMIElement elements first isBusy.
    (WebHMIElement new createElement: 'new' withType: #server) id }`;
  expect(await server.run(facts)).toBe("#(3 'I hold water.' true 5)");
});
