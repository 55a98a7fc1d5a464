import type { Table } from "../../../shared/devices/modbus-points.ts";

/** For each of a device's tables: its name in words, the most that one request may read, and how to read it. */
export const tables = {
  coil: { label: "Coil", most: 2000, read: "readCoils" },
  discreteInput: { label: "Discrete input", most: 2000, read: "readDiscreteInputs" },
  holdingRegister: { label: "Holding register", most: 125, read: "readHoldingRegisters" },
  inputRegister: { label: "Input register", most: 125, read: "readInputRegisters" },
} as const satisfies Record<Table, unknown>;
