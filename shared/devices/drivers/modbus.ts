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
import {
  isNumberType,
  type ModbusPoints,
  type Point,
  pointsOf,
  registerCounts,
  sizeOf,
  wordOf,
} from "../modbus-points.ts";
import { decode, encode, rangeOf, type WordOrder } from "../modbus-registers.ts";
import { type Bounds, boundsFields, type SetPoint, setPointFault } from "../set-points.ts";

interface Writable extends Bounds {
  readonly writable: string;
}

export interface ModbusSettings extends ModbusPoints {
  readonly host: string;
  readonly port: number;
  readonly unit: number;
  readonly wordOrder: WordOrder;
  readonly setPoints?: readonly Writable[];
  readonly timeout: number;
}

const lastAddress = 65_535;
const property: ValueField = { name: "property", label: "Property", kind: "property" };
const bitsOfRegister = Array.from({ length: 16 }, (_, bit) => `bit${bit}`);

const address = (name: string, label = "Address") =>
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

function writableFault(row: Writable, points: readonly Point[]): string | undefined {
  const point = points.find(({ property }) => property === row.writable);
  if (!point) return `No address gives '${row.writable}', so it cannot be written.`;
  if (point.table !== "coil" && !(point.table === "holdingRegister" && isNumberType(point.type)))
    return `'${row.writable}' cannot be written. Only coils and whole holding registers can.`;
  return setPointFault(row.writable, row, point.scale);
}

function setPoint(settings: ModbusSettings, reading: string): SetPoint | undefined {
  const { setPoints, wordOrder } = settings;
  const row = setPoints?.findLast(({ writable }) => writable === reading);
  const point = row && pointsOf(settings).find(({ property }) => property === reading);
  if (!point) return undefined;
  if (point.table === "coil") return { takes: "boolean" };
  const [least, most] = rangeOf(point);
  return {
    takes: "number",
    min: Math.max(least, row.min ?? least),
    max: Math.min(most, row.max ?? most),
    nearest: (value) => decode(point, encode(point, value, wordOrder), wordOrder),
  };
}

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
  if (twice) return `Two addresses give '${twice}'. Give each its own property.`;
  return settings.setPoints?.map((row) => writableFault(row, points)).find(Boolean);
}

export const spec: DriverSpec<ModbusSettings> = {
  name: "modbus",
  label: "Modbus TCP",
  summary: "Coils, inputs and registers as readings. Switching and set points write coils and registers.",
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
      name: "setPoints",
      label: "Set points",
      hint: "Properties of coils and holding registers that may be written",
      kind: "rows",
      fields: [{ ...property, name: "writable" }, ...boundsFields],
    },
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
  setPoint,
  fault,
};
