import { expect, test } from "vitest";
import { startModbusServer } from "./support/modbus-server.ts";
import { startServer } from "./support/server.ts";

test("a pump on Modbus is read, is switched once its contact confirms, and turns stale when it is gone", async () => {
  const [registers, coils] = [[0xff16, 0, 0x4248, 0], [false]];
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
      holdingRegister: 3 type: #bit2 property: #state)
    every: 50 milliSeconds`);
  await status().toBe("#(false 50 #good nil)");
  expect((await server.model()).elements[0].properties).toEqual({ temperature: -23.4 });

  await server.run(`${pump} switch`);
  await expect.poll(() => coils).toEqual([true]);
  await status().toBe("#(false 50 #good 'on')");
  registers[3] = 0b100;
  await status().toBe("#(true 50 #good nil)");

  plc.server.close();
  await status().toBe("#(true 50 #stale nil)");
  await expect.poll(() => server.run(`${pump} problem`)).toMatch("The connection was refused.");
});
