import { once } from "node:events";
import { ServerTCP } from "modbus-serial";
import { onTestFinished } from "vitest";
import { freePort } from "./fieldbus.ts";

/** Holding and input registers are the same here, and discrete inputs are the coils' opposites. */
export async function startModbusServer({ registers = [], coils = [], hold = () => {} }) {
  const requests = [];
  const refuse = () => Promise.reject({ modbusErrorCode: 2 });
  const readAll = async (start, count, unit) => {
    requests.push(`${unit}:${start}+${count}`);
    await hold(unit, start);
    return start + count > registers.length ? refuse() : registers.slice(start, start + count);
  };
  const readOne = async (address, unit) => (await readAll(address, 1, unit))[0];
  // For several registers the server takes no promise.
  const readSeveral = (start, count, unit, answer) =>
    readAll(start, count, unit).then((words) => answer(null, words), answer);
  const write = (cells) => async (address, value, unit) => {
    await hold(unit, address);
    return address in cells ? cells.splice(address, 1, value) : refuse();
  };
  const port = await freePort();
  const server = new ServerTCP(
    {
      getCoil: (address) => coils[address],
      getDiscreteInput: (address) => !coils[address],
      getHoldingRegister: readOne,
      getInputRegister: readOne,
      getMultipleHoldingRegisters: readSeveral,
      getMultipleInputRegisters: readSeveral,
      setCoil: write(coils),
      setRegister: write(registers),
    },
    { host: "127.0.0.1", port },
  );
  await once(server, "initialized");
  onTestFinished(() => new Promise((closed) => server.close(closed)));
  return { server, port, requests };
}
