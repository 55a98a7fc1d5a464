import type { DriverSpec } from "../driver-spec.ts";
import {
  confirmWithinField,
  hostField,
  portField,
  type RowsField,
  staleAfterField,
  timeoutField,
  type ValueField,
} from "../fields.ts";
import { type ModbusPoints, pointsOf, registerCounts, sizeOf, wordOf } from "../modbus-points.ts";

export interface ModbusSettings extends ModbusPoints {
  readonly host: string;
  readonly port: number;
  readonly unit: number;
  readonly wordOrder: "highFirst" | "lowFirst";
  readonly timeout: number;
}

const lastAddress = 65_535;
const property: ValueField = { name: "property", label: "Property", kind: "property" };
const bitsOfRegister = Array.from({ length: 16 }, (_, bit) => `bit${bit}`);

const address = (name: string, label = "Address (from 0)") =>
  ({ name, label, kind: "integer", min: 0, max: lastAddress, hint: "Counted from 0" }) as const;

const commandValue = (name: string, label: string, usual: number) =>
  ({ name, label, kind: "integer", min: -32_768, max: 65_535, default: usual }) as const;

function rows(table: string, label: string, ...between: readonly ValueField[]): RowsField {
  return { name: `${table}s`, label, kind: "rows", fields: [address(table), ...between, property] };
}

const decoding: readonly ValueField[] = [
  {
    name: "type",
    label: "Type",
    kind: "choice",
    choices: [...Object.keys(registerCounts), ...bitsOfRegister],
    default: "uint16",
  },
  { name: "scale", label: "Scale", kind: "number", default: 1 },
  { name: "offset", label: "Offset", kind: "number", default: 0, hint: "Added after scaling" },
];

function fault(settings: ModbusSettings): string | undefined {
  const { commandCoil, commandRegister, onValue, offValue } = settings;
  if (commandCoil !== undefined && commandRegister !== undefined)
    return "Give a command coil or a command register, not both.";
  if (wordOf(onValue) === wordOf(offValue)) return "The values for on and off must differ.";
  const points = pointsOf(settings);
  if (points.length === 0) return "There is nothing to read. Add a coil, an input or a register.";
  const tooLong = points.find((point) => point.address + sizeOf(point) - 1 > lastAddress);
  if (tooLong) return `The ${tooLong.type} at ${tooLong.address} runs past the last address, ${lastAddress}.`;
  const twice = points.map((point) => point.property).find((name, at, names) => names.indexOf(name) < at);
  return twice && `Two addresses give '${twice}'. Give each its own property.`;
}

export const spec: DriverSpec<ModbusSettings> = {
  name: "modbus",
  label: "Modbus TCP",
  summary: "Coils, inputs and registers as readings. Switching writes a coil or a register.",
  className: "WebHMIModbus",
  creation: ["host", "port"],
  everyMs: 1000,
  fields: [
    hostField,
    { ...portField, default: 502 },
    { name: "unit", label: "Unit", kind: "integer", min: 0, max: 255, default: 1 },
    rows("coil", "Coils"),
    rows("discreteInput", "Discrete inputs"),
    rows("holdingRegister", "Holding registers", ...decoding),
    rows("inputRegister", "Input registers", ...decoding),
    {
      name: "wordOrder",
      label: "Word order",
      kind: "choice",
      choices: ["highFirst", "lowFirst"],
      default: "highFirst",
    },
    { ...address("commandCoil", "Command coil"), optional: true },
    { ...address("commandRegister", "Command register"), optional: true },
    commandValue("onValue", "Register's value for on", 1),
    commandValue("offValue", "Register's value for off", 0),
    confirmWithinField,
    staleAfterField,
    timeoutField,
  ],
  address: ({ host, port, unit }) => `${host}:${port} unit ${unit}`,
  gives: (settings) => pointsOf(settings).map((point) => point.property),
  hasCommand: ({ commandCoil, commandRegister }) => (commandCoil ?? commandRegister) !== undefined,
  fault,
};
