import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually } from "../support/devices.ts";
import { startHttpDevice } from "../support/http-device.ts";
import { create, named } from "../support/scripts.ts";
import { launch, startServer } from "../support/server.ts";
import { connect } from "../support/sockets.ts";

const secret = "correct-horse-battery";

test("an admin sets credentials, binds an element and switches it, and the secret shows nowhere", async () => {
  const [server, device] = await Promise.all([startServer(), startHttpDevice({ power: "on" })]);
  const setting = launch(["credentials", "set", "relay", "--kind", "token", "--data", server.data]);
  setting.child.stdin.end(`${secret}\r\n`);
  expect(await setting.ended).toMatchObject({ code: 0, stdout: "Stored the credentials relay.\n" });
  const listed = await (await server.request("api/credentials")).json();
  expect(listed.credentials).toEqual([{ name: "relay", kind: "token" }]);
  for (const [method, path] of [
    ["GET", ""],
    ["POST", "/relay"],
    ["DELETE", "/relay"],
  ])
    expect((await server.request(`api/credentials${path}`, { method, headers: {} })).status).toBe(401);

  const page = await connect(server);
  const pump = named("pump");
  const answers = (script, value) => eventually(async () => expect(await server.run(script)).toBe(value));
  const bind = `${pump} bindTo: ((WebHMIHttp url: '${device.url}') credentials: #relay;
    path: 'power' property: #state; onUrl: '${device.url}on'; offUrl: '${device.url}off')`;
  await server.run(create("pump"));
  await expect(server.run(`${bind}. ${pump} switch. 1 / 0`)).rejects.toThrow("ZeroDivide");
  expect(await server.run(`${pump} isBound`)).toBe("false");
  await page.evaluate(bind);
  await answers(`${pump} qualityOf: #state`, "#good");
  expect(await server.run(`(DateAndTime now - (${pump} timeOf: #state)) abs < 1 minute`)).toBe("true");

  await server.post("api/eval?preview=1", `${pump} switch`);
  await server.run(`${pump} state: #on`);
  expect(await server.run(`${pump} switch; state`)).toBe("'on'");
  await answers(`${pump} state`, "'off'");
  expect(device.commands()).toEqual(["POST /off"]);
  expect(device.requests.at(-1).authorization).toBe(`Bearer ${secret}`);
  await page.frame(({ changes }) => changes?.some(({ fields }) => fields?.pending === "off"));

  const routes = ["api/model", "api/records", "api/export?format=json", "api/export?format=ston"];
  const responses = await Promise.all(routes.map((route) => server.request(route)));
  expect(responses.map(({ status }) => status)).toEqual(routes.map(() => 200));
  const shown = [
    ...(await Promise.all(responses.map((response) => response.text()))),
    await server.post("api/credentials/relay", `{"token": ${secret}`),
    await server.run(`${pump} sources first settings`),
    page.frames,
    server.output,
  ];
  expect(JSON.stringify(shown)).not.toContain(secret);
  const files = readdirSync(server.data, { withFileTypes: true }).filter((entry) => entry.isFile());
  const holders = files.filter(({ name }) => readFileSync(join(server.data, name)).includes(secret));
  expect(holders.map(({ name }) => name)).toEqual(["credentials.json"]);

  expect((await launch(["credentials", "remove", "relay", "--data", server.data]).ended).code).toBe(0);
  await answers(`${pump} isStale`, "true");
  await page.evaluate("WebHMI undo");
  expect(await server.run(`${pump} isBound`)).toBe("false");
});
