import { once } from "node:events";
import { createServer } from "node:net";
import { Aedes } from "aedes";
import { expect, onTestFinished, test } from "vitest";
import { checkedSource } from "../../../shared/devices/sources.ts";
import { eventually, startDevices } from "../../../test/support/devices.ts";
import { openDevice, soon } from "../../../test/support/fieldbus.ts";
import { driver } from "../drivers/mqtt.ts";

async function startBroker(options = {}) {
  const aedes = await Aedes.createBroker(options);
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket);
    aedes.handle(socket);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    aedes.close();
  });
  const [subscribed, commands] = [[], []];
  aedes.on("subscribe", (filters) => subscribed.push(...filters.map(({ topic }) => topic)));
  aedes.on("publish", ({ topic, payload, qos, retain }, client) => {
    if (client) commands.push({ topic, payload: String(payload), qos, retain });
  });
  const url = `mqtt://127.0.0.1:${server.address().port}`;
  return {
    url,
    aedes,
    sockets,
    commands,
    subscriptions: (count) => expect.poll(() => subscribed.length, soon).toBe(count),
    publish: (topic, payload, retain = false) =>
      new Promise((done) => aedes.publish({ topic, payload, retain }, done)),
    open: (topic, settings, secrets) =>
      openDevice(driver, "mqtt", { url, topic, property: "p", ...settings }, secrets),
  };
}

const valuesOf = ({ reports }) =>
  reports.flatMap(({ properties, isLive }) =>
    properties ? `${Object.values(properties)}${isLive ? "" : " (old)"}` : [],
  );
const hears = (device, ...values) => expect.poll(() => valuesOf(device), soon).toEqual(values);
const problemOf = (device) => expect.poll(() => device.reports.at(-1)?.problem, soon);

test("elements share one connection, and no retained message passes for live", async () => {
  const broker = await startBroker();
  await broker.publish("rack/1", "1", true);
  const first = broker.open("rack/1");
  await hears(first, "1 (old)");
  await broker.publish("rack/1", "2", true);
  await hears(first, "1 (old)", "2");
  await broker.publish("rack/1", "3");
  await hears(first, "1 (old)", "2", "3");

  const [same, wider] = [broker.open("rack/1"), broker.open("rack/+")];
  await hears(same, "3 (old)");
  await hears(wider, "2 (old)");
  same.close();
  await broker.publish("rack/1", "4");
  await hears(first, "1 (old)", "2", "3", "4");
  await hears(wider, "2 (old)", "4");
  expect(broker.sockets).toHaveLength(1);

  first.close();
  wider.close();
  await expect.poll(() => broker.aedes.connectedClients, soon).toBe(0);
});

test("an element is stale while its broker is away, and a command meanwhile is never sent", async () => {
  let isOpen = true;
  const broker = await startBroker({
    authenticate: (_client, _user, _password, answer) => answer(null, isOpen),
  });
  const plant = startDevices();
  const shows = (state, quality) =>
    eventually(() => expect([plant.element(1).state, plant.quality(1, "state")]).toEqual([state, quality]));
  const settings = {
    url: broker.url,
    topic: "plug",
    property: "state",
    commandTopic: "set",
    staleAfter: 60_000,
  };
  await broker.publish("plug", "OFF", true);
  plant.bind(1, "mqtt", settings);
  await shows("off", "stale");
  expect(plant.health(1).problem).toMatch("retained");
  await broker.publish("plug", "ON", true);
  await shows("on", "good");
  expect(plant.health(1).problem).toBe(null);

  isOpen = false;
  broker.sockets[0].destroy();
  await shows("on", "stale");
  const plug = broker.open("plug", settings);
  await expect(plug.command("on")).rejects.toThrow("The command was not sent.");
  isOpen = true;
  await hears(plug, "true (old)");
  await shows("on", "stale");
  await broker.publish("plug", "OFF");
  await shows("off", "good");
  await plug.command("off");
  await eventually(() =>
    expect(broker.commands).toEqual([{ topic: "set", payload: "OFF", qos: 1, retain: false }]),
  );
});

test.each([
  ["its connection is lost", (broker) => broker.sockets[0].destroy()],
  ["its time runs out", (_broker, time) => time.abort()],
])("a command in flight when %s is reported, and not sent again", async (_when, interrupt) => {
  const arrived = [];
  const broker = await startBroker({
    authorizePublish(_client, { payload }, allow) {
      if (arrived.push(String(payload)) > 1) allow();
    },
  });
  const plug = broker.open("plug", { commandTopic: "set", commandOn: "start", commandOff: "stop" });
  const time = new AbortController();
  const command = plug.command("on", time.signal);
  await expect.poll(() => arrived, soon).toEqual(["start"]);
  interrupt(broker, time);
  await expect(command).rejects.toThrow("may or may not have arrived");
  await problemOf(plug).toMatch("serves the topic again");
  await plug.command("off");
  expect(arrived).toEqual(["start", "stop"]);
});

test("our own command, heard under a wildcard, is no reading", async () => {
  const broker = await startBroker();
  const [plug, witness] = [broker.open("plug/#", { commandTopic: "plug/set" }), broker.open("plug/set")];
  await broker.subscriptions(2);
  await plug.command("on");
  await hears(witness, "ON");
  await broker.publish("plug/state", "OFF");
  await hears(plug, "OFF");
});

test("a refused sign-in or subscription is a problem in words, for those whom it concerns", async () => {
  let isSecret = true;
  const broker = await startBroker({
    authenticate: (_client, _user, password, answer) => answer(null, String(password) === "right"),
    authorizeSubscribe: (_client, wish, answer) =>
      answer(null, isSecret && wish.topic === "secret" ? null : wish),
  });
  const signedIn = (topic, password) => broker.open(topic, { credentials: "c" }, { user: "u", password });
  const [wrong, barred, allowed] = [
    signedIn("a", "wrong"),
    signedIn("secret", "right"),
    signedIn("a", "right"),
  ];
  await problemOf(wrong).toMatch("The broker refused the sign-in: not authorised.");
  await problemOf(barred).toMatch("The broker refused the subscription.");
  expect(await allowed.poll()).toEqual({});
  isSecret = false;
  await barred.poll();
  await problemOf(barred).toMatch("serves the topic again");
});

test("of a flood only the latest counts, and a huge payload is a problem until the next good one", async () => {
  const broker = await startBroker();
  const meter = broker.open("meter");
  await broker.subscriptions(1);
  const packet = (n) => Buffer.from([0x30, 11, 0, 5, ...Buffer.from(`meter${n}`)]);
  broker.sockets[0].write(Buffer.concat(Array.from({ length: 5000 }, (_, n) => packet(1000 + n))));
  await expect.poll(() => valuesOf(meter).at(-1), soon).toBe("5999");
  expect(valuesOf(meter).length).toBeLessThan(10);
  await broker.publish("meter", "1".repeat(300_000));
  await problemOf(meter).toBe("The last message is larger than 256 KiB.");
  await broker.publish("meter", "7");
  await expect.poll(meter.poll, soon).toEqual({});
});

test.each([
  [{ topic: "a/#/b" }, "Topic must be"],
  [{ topic: "a+" }, "Topic must be"],
  [{ topic: "a\0" }, "Topic must be"],
  [{ commandTopic: "a/+" }, "Command topic must be"],
  [{ commandTopic: "a" }, "would confirm itself"],
  [{ path: "a..b" }, "Path must be"],
  [{ onPayload: "up" }, "both on and off"],
  [{ url: "mqtt://user:secret@127.0.0.1" }, "must not hold a user"],
])("the setting %j is refused", (settings, message) => {
  const usual = { url: "mqtt://127.0.0.1", topic: "a", property: "state" };
  expect(() => checkedSource("mqtt", { ...usual, ...settings })).toThrow(message);
});

async function thermostat(brokerOptions, more) {
  const [broker, plant] = [await startBroker(brokerOptions), startDevices()];
  const settings = {
    url: broker.url,
    topic: "t",
    property: "p",
    writeTopic: "set",
    staleAfter: 60_000,
    ...more,
  };
  await broker.publish("t", "190", true);
  plant.bind(1, "mqtt", settings);
  await eventually(() => expect(plant.health(1).problem).toMatch("retained"));
  await broker.publish("t", "200", true);
  await eventually(() => expect(plant.quality(1, "p")).toBe("good"));
  return { broker, plant, settings };
}

test("a set point is published unscaled, and has failed until a message has its value", async () => {
  const { broker, plant } = await thermostat(
    {},
    { scale: 0.1, writePayload: '{"to":{value}}', confirmWithin: 300 },
  );
  plant.devices.command(1, { reading: "p", value: 21.5 });
  const failure = "Setting 'p' of 'e1' to 21.5 failed. The device did not confirm it within 0.3 s.";
  await eventually(() => expect(plant.notices).toEqual([failure]));
  expect(broker.commands).toEqual([{ topic: "set", payload: '{"to":215}', qos: 1, retain: false }]);
  expect(plant.element(1).properties.p).toBe(20);
  await broker.publish("t", "215");
  await eventually(() =>
    expect([plant.element(1).properties.p, plant.health(1).problem]).toEqual([21.5, null]),
  );
});

test.each([
  ["goes away", (client) => client.conn.destroy()],
  ["hangs", () => {}],
])("an element is stale at once when its broker %s during a command", async (_how, authorizePublish) => {
  const { plant } = await thermostat({ authorizePublish }, { timeout: 200 });
  plant.devices.command(1, { reading: "p", value: 1 });
  await eventually(() =>
    expect(plant.notices).toEqual([expect.stringContaining("may or may not have arrived")]),
  );
  expect(plant.quality(1, "p")).toBe("stale");
});

test("a retained copy of a live reading is no problem for a source that is bound again", async () => {
  const { broker, plant, settings } = await thermostat();
  plant.bind(1, "mqtt", { ...settings, min: 0 });
  await broker.subscriptions(2);
  await hears(broker.open("t"), "200 (old)");
  expect([plant.quality(1, "p"), plant.health(1).problem]).toEqual(["good", null]);
});
