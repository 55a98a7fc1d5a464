import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { connectAsync } from "mqtt";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../support/fieldbus.ts";
import { scratchFolder, startServer } from "../support/server.ts";

const [username, password] = ["plant", "a password for the tests"];

async function startMosquitto(port) {
  const folder = scratchFolder();
  const [config, passwords] = [join(folder, "mosquitto.conf"), join(folder, "passwords")];
  execFileSync("mosquitto_passwd", ["-c", "-b", passwords, username, password]);
  writeFileSync(
    config,
    `user ${userInfo().username}\nlistener ${port} 127.0.0.1\npassword_file ${passwords}\n`,
  );
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const child = spawn("mosquitto", ["-c", config], { env, stdio: "ignore" });
  const ended = once(child, "close");
  const stop = () => {
    child.kill("SIGKILL");
    return ended;
  };
  onTestFinished(stop);
  const connect = () => connectAsync({ host: "127.0.0.1", port, username, password, reconnectPeriod: 0 });
  await expect.poll(async () => (await connect()).endAsync()).toBeUndefined();
  const device = await connect();
  device.on("error", () => {});
  onTestFinished(() => device.end(true));
  return { device, stop };
}

test("a plug behind Mosquitto is read, switched, lost and found again", async () => {
  const port = await freePort();
  const [server, first] = await Promise.all([startServer(), startMosquitto(port)]);
  const plug = "(WebHMIElement named: 'plug')";
  const answerTo = (script) => expect.poll(() => server.run(script));
  const status = `{ ${plug} isOn. ${plug} usage. ${plug} qualityOf: #state. ${plug} pendingState }`;
  const signInWith = (secret) =>
    server.post(
      "api/credentials/broker",
      JSON.stringify({ kind: "password", user: username, password: secret }),
    );
  const tell = ({ device }, relay, load) =>
    device.publishAsync("plug/1", JSON.stringify({ relays: [relay], load }), { qos: 1, retain: true });

  await tell(first, "up", 234);
  await signInWith("the wrong one");
  const source = (property, path) =>
    `(WebHMIMqtt url: 'mqtt://127.0.0.1:${port}' topic: 'plug/+' property: ${property})
      path: '${path}'; credentials: #broker`;
  await server.run(`(WebHMIElement createElement: 'plug' withType: WebHMIElementType router)
    bindTo: (${source("#state", "relays[0]")}; on: 'up' off: 'down'; commandTopic: 'set/1' on: '1' off: '0');
    bindTo: (${source("#usage", "load")}; scale: 0.1)`);
  await answerTo(`${plug} problem`).toMatch("The broker refused the sign-in");
  await signInWith(password);
  await answerTo(status).toBe("#(true 23.4 #stale nil)");
  await tell(first, "up", 500);
  await answerTo(status).toBe("#(true 50 #good nil)");

  await first.device.subscribeAsync("set/1", { qos: 1 });
  const command = once(first.device, "message");
  await server.run(`${plug} switch`);
  const [, payload, { qos }] = await command;
  expect([String(payload), qos]).toEqual(["0", 1]);
  await answerTo(status).toBe("#(true 50 #good 'off')");
  await tell(first, "down", 0);
  await answerTo(status).toBe("#(false 0 #good nil)");

  await first.stop();
  await answerTo(status).toBe("#(false 0 #stale nil)");
  const second = await startMosquitto(port);
  await expect.poll(() => tell(second, "up", 10).then(() => server.run(status))).toBe("#(true 1 #good nil)");
  expect(JSON.stringify([server.output, await server.model()])).not.toContain(password);
});
