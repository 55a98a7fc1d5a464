import { expect, test } from "vitest";
import { recordsOf } from "../support/records.ts";
import { createMany } from "../support/scripts.ts";
import { startServer } from "../support/server.ts";
import { connect } from "../support/sockets.ts";

async function watchedNetwork(size) {
  const server = await startServer();
  await server.run(`${createMany(size)}. WebHMIElement elements first linkTo: WebHMIElement elements last`);
  return { server, client: await connect(server) };
}

const usagesIn = (frames) =>
  frames.flatMap(({ changes = [] }) =>
    changes.filter(({ kind, fields }) => kind === "element" && "usage" in fields),
  );

test("with a seed, a second run casts the same readings", async () => {
  const { client } = await watchedNetwork(200);
  const firstReadings = async () => {
    await client.evaluate("WebHMIEventCaster seed: 7; rate: 200; start");
    const from = client.frames.length;
    await client.frame(() => usagesIn(client.frames.slice(from)).length >= 30);
    await client.evaluate("WebHMIEventCaster stop");
    return usagesIn(client.frames.slice(from)).slice(0, 30);
  };
  expect(await firstReadings()).toEqual(await firstReadings());
});

test("clients, scripts and the server agree on all that was cast", async () => {
  const { server, client } = await watchedNetwork(25);
  await client.evaluate("WebHMIEventCaster rate: 5000; startRandomCasting");
  await client.frame(({ changes }) => changes?.some(({ fields }) => fields.state === "off"));
  await client.evaluate("WebHMIEventCaster stop");
  const { elements, links } = await server.model();
  expect(recordsOf(client.replica())).toEqual([elements, links]);
  expect(elements.filter(({ state }) => state === "off")).toEqual([]);
  expect(await server.run("WebHMIElement elements collect: #usage")).toBe(
    `#(${elements.map(({ usage }) => usage).join(" ")})`,
  );
});

test("a script that starts the caster and then fails has not started it", async () => {
  const { server } = await watchedNetwork(2);
  await expect(server.run("WebHMIEventCaster start. 1 / 0")).rejects.toThrow("ZeroDivide");
  expect(await server.run("WebHMIEventCaster isStarted")).toBe("false");
});
