import { expect, test } from "vitest";
import { checkedSource } from "../../../shared/devices/sources.ts";
import { eventually, startDevices } from "../../../test/support/devices.ts";
import { openDevice, soon } from "../../../test/support/fieldbus.ts";
import { startModbusServer } from "../../../test/support/modbus-server.ts";
import { driver } from "../drivers/modbus.ts";
import { spansOf } from "./spans.ts";

async function startPlc(contents) {
  const plc = await startModbusServer(contents);
  return {
    ...plc,
    open: (settings) => openDevice(driver, "modbus", { host: "127.0.0.1", port: plc.port, ...settings }),
  };
}

const holding = (holdingRegister, property, type, more) => ({ holdingRegister, property, type, ...more });
const firstRegister = { holdingRegisters: [holding(0, "a")] };
const forEver = new Promise(() => {});

test("every table and type is read, and neighbouring registers in one request", async () => {
  const registers = [234, 0xfffe, 0xffff, 0xfffd, 0x41bb, 0x3333, 0x4009, 0x21fb, 0x5444, 0x2d18, 0x41bb];
  const plc = await startPlc({ registers, coils: [false, true] });
  const device = plc.open({
    coils: [{ coil: 1, property: "state" }],
    discreteInputs: [{ discreteInput: 1, property: "door" }],
    inputRegisters: [{ inputRegister: 0, property: "usage", scale: 0.1, offset: 50 }],
    holdingRegisters: [
      holding(6, "pi", "float64"),
      holding(0, "scaled", "uint16", { scale: 0.1 }),
      holding(0, "bit", "bit1"),
      holding(1, "short", "int16"),
      holding(2, "long", "int32"),
      holding(2, "unsigned", "uint32"),
      holding(4, "float", "float32"),
    ],
  });
  const numbers = { pi: Math.PI, scaled: 23.4, short: -2, long: -3, unsigned: 2 ** 32 - 3, float: 23.4 };
  expect(await device.poll()).toEqual({
    properties: { state: true, door: false, usage: 73.4, bit: true, ...numbers },
  });
  expect(plc.requests).toEqual(["1:0+10", "1:0+1"]);
  const swapped = plc.open({ wordOrder: "lowFirst", holdingRegisters: [holding(9, "a", "uint32")] });
  expect(await swapped.poll()).toEqual({ properties: { a: 0x41bb2d18 } });
  expect(plc.server.socks.size).toBe(1);
});

test("a request spans no gap and no more than 125 registers, and never half a value", () => {
  const at = (address) => ({ table: "holdingRegister", address, type: "float32" });
  const spans = spansOf([...Array.from({ length: 70 }, (_, n) => at(2 * n)), at(141)]);
  expect(spans.map(({ start, count }) => `${start}+${count}`)).toEqual(["0+124", "124+16", "141+2"]);
});

test("an exception or a NaN costs only its own point, until it has passed", async () => {
  const registers = [7, 0x7fc0, 0];
  const plc = await startPlc({ registers });
  const device = plc.open({
    holdingRegisters: [holding(0, "a"), holding(1, "b", "float32"), holding(3, "c")],
  });
  expect(await device.poll()).toEqual({
    properties: { a: 7 },
    problem: "Holding register 1 (b): it holds no number. 2 readings are missing in all.",
  });
  registers[1] = 0x3f80;
  expect(await device.poll()).toEqual({
    properties: { a: 7, b: 1 },
    problem: expect.stringMatching(/^Holding register 3 \(c\): the device has no such address.*exception 2/),
  });
  registers.push(9);
  expect(await device.poll()).toEqual({ properties: { a: 7, b: 1, c: 9 } });
  await device.poll();
  expect(plc.requests.slice(-1)).toEqual(["1:0+4"]);
});

test("a silent unit holds the line once, and then rests while the others go on", async () => {
  const plc = await startPlc({ registers: [5], hold: (unit) => unit === 2 && forEver });
  const [sound, silent] = [plc.open(firstRegister), plc.open({ ...firstRegister, unit: 2, timeout: 900 })];
  await sound.poll();
  for (let round = 0; round < 3; round++) {
    const polls = await Promise.allSettled([silent.poll(), sound.poll()]);
    expect(polls.map(({ value, reason }) => value?.properties.a ?? reason.message)).toEqual([
      "Unit 2 does not answer.",
      5,
    ]);
  }
  expect(plc.requests.filter((request) => request.startsWith("2:"))).toHaveLength(1);
});

test("a late answer is not taken for another's, even when its number comes round again", async () => {
  const held = [];
  const plc = await startPlc({
    registers: [111, 222],
    async hold(_unit, address) {
      if (address === 0) return await new Promise((release) => held.push(release));
      // The library would give this request the number of the unanswered one.
      if (plc.requests.length !== 257) return;
      held[0]();
      await new Promise(setImmediate);
    },
  });
  const [slow, other] = [
    plc.open({ ...firstRegister, timeout: 600 }),
    plc.open({ holdingRegisters: [holding(1, "b")] }),
  ];
  await expect(slow.poll()).rejects.toThrow("does not answer");
  await expect.poll(() => other.poll().catch(() => {}), soon).toBeDefined();
  const polls = await Promise.all(Array.from({ length: 260 }, other.poll));
  expect(new Set(polls.map(({ properties }) => properties.b))).toEqual(new Set([222]));
});

test("a connection that breaks under a request fails it at once, and the next poll makes another", async () => {
  const plc = await startPlc({ registers: [5], hold: () => plc.requests.length === 1 && forEver });
  const device = plc.open({ ...firstRegister, timeout: 60_000 });
  const poll = device.poll();
  await expect.poll(() => plc.requests.length, soon).toBe(1);
  for (const socket of plc.server.socks.keys()) socket.destroy();
  await expect(poll).rejects.toThrow("The device closed the connection.");
  expect(await device.poll()).toEqual({ properties: { a: 5 } });
  device.close();
  await expect.poll(() => plc.server.socks.size, soon).toBe(0);
});

test("switching writes a coil or a register, which is read back; a write past its time is not sent", async () => {
  const [registers, coils] = [[3], [false]];
  const plc = await startPlc({ registers, coils });
  const [relay, drive] = [
    plc.open({ commandCoil: 0 }),
    plc.open({ commandRegister: 0, onValue: -1, offValue: 6 }),
  ];
  await expect(relay.command("on", AbortSignal.abort())).rejects.toThrow();
  expect(await relay.poll()).toEqual({ properties: { state: false } });
  await relay.command("on");
  expect(await relay.poll()).toEqual({ properties: { state: true } });
  expect((await drive.poll()).problem).toMatch("it holds 3, which means neither on nor off");
  await drive.command("on");
  expect([registers, await drive.poll()]).toEqual([[0xffff], { properties: { state: true } }]);
  await expect(plc.open({ commandCoil: 9 }).command("on")).rejects.toThrow("The write was refused");
});

test.each([
  [{}, "There is nothing to read"],
  [{ commandCoil: 0, commandRegister: 0 }, "not both"],
  [{ holdingRegisters: [holding(65_535, "a", "int32")] }, "runs past the last address"],
  [{ holdingRegisters: [holding(0, "a"), holding(1, "a")] }, "Two addresses give 'a'"],
])("the settings %j are refused", (settings, message) => {
  expect(() => checkedSource("modbus", { host: "127.0.0.1", ...settings })).toThrow(message);
});

test("a set point is rounded to what its register holds, and one that the device refuses is told", async () => {
  const registers = [0];
  const [plant, { port }] = [startDevices(), await startModbusServer({ registers })];
  plant.bind(1, "modbus", {
    host: "127.0.0.1",
    port,
    holdingRegisters: [{ ...holding(0, "a"), scale: 0.5 }, holding(9, "b")],
    setPoints: [{ writable: "a" }, { writable: "b" }],
  });
  plant.devices.command(1, { reading: "a", value: 10.4 });
  plant.devices.command(1, { reading: "b", value: 1 });
  await eventually(() => expect(plant.element(1).properties.a).toBe(10.5));
  expect(plant.notices).toEqual([
    expect.stringContaining("Setting 'b' of 'e1' to 1 failed. The write was refused"),
  ]);
  expect(registers).toEqual([21]);
});
