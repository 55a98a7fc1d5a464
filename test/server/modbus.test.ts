import { expect, test } from "vitest";
import { startModbusServer } from "../support/modbus-server.ts";
import { startServer } from "../support/server.ts";

test("a pump on Modbus is read, is switched once its contact confirms, takes set points, and turns stale when it is gone", async () => {
  const [registers, coils] = [
    [0xff16, 0, 0x4248, 0, 0],
    [false, false],
  ];
  const [server, plc] = await Promise.all([startServer(), startModbusServer({ registers, coils })]);
  const pump = "(WebHMIElement named: 'pump')";
  const status = () =>
    expect.poll(() =>
      server.run(`{ ${pump} isOn. ${pump} usage. ${pump} qualityOf: #state. ${pump} pendingState }`),
    );
  await server.run(`(WebHMIElement createElement: 'pump' withType: WebHMIElementType router)
    bindTo: ((WebHMIModbus host: '127.0.0.1' port: ${plc.port})
      unit: 3; wordOrder: #lowFirst; commandCoil: 0;
      inputRegister: 0 type: #int16 scale: 0.1 property: #temperature;
      holdingRegister: 1 type: #float32 property: #usage;
      holdingRegister: 4 type: #int16 scale: 0.1 offset: 30 property: #setpoint; writable: #setpoint;
      coil: 1 property: #manual; writable: #manual; writable: #usage;
      holdingRegister: 3 type: #bit2 property: #state)
    every: 50 milliSeconds`);
  await status().toBe("#(false 50 #good nil)");
  expect((await server.model()).elements[0].properties).toEqual({
    temperature: -23.4,
    setpoint: 30,
    manual: false,
  });

  await server.run(`${pump} switch`);
  await expect.poll(() => coils).toEqual([true, false]);
  await status().toBe("#(false 50 #good 'on')");
  registers[3] = 0b100;
  await status().toBe("#(true 50 #good nil)");

  await expect(server.run(`${pump} at: #manual put: true. 1 / 0`)).rejects.toThrow();
  expect(await server.run(`${pump} usage: 25.5; at: #setpoint put: 21.54; at: #setpoint`)).toBe("30");
  await expect.poll(() => server.run(`${pump} at: #setpoint`)).toBe("21.5");
  expect([registers, coils[1]]).toEqual([[0xff16, 0, 0x41cc, 0b100, 0x10000 - 85], false]);
  await server.run(`${pump} at: #manual put: true`);
  await expect.poll(() => server.run(`{ ${pump} at: #manual. ${pump} problem }`)).toBe("#(true nil)");

  plc.server.close();
  await status().toBe("#(true 25.5 #stale nil)");
  await expect.poll(() => server.run(`${pump} problem`)).toMatch("The connection was refused.");
});
