export const registerCounts = { int16: 1, uint16: 1, int32: 2, uint32: 2, float32: 2, float64: 4 } as const;

export type NumberType = keyof typeof registerCounts;
export type Table = "coil" | "discreteInput" | "holdingRegister" | "inputRegister";

/** One value in a Modbus device, and the reading that it gives. */
export interface Point {
  readonly table: Table;
  readonly address: number;
  readonly property: string;
  /** Only a register has these. `bit0` is its least significant bit. */
  readonly type?: NumberType | `bit${number}`;
  readonly scale?: number;
  readonly offset?: number;
}

type Row<Name extends Table> = Omit<Point, "table" | "address"> & Readonly<Record<Name, number>>;

export interface ModbusPoints {
  readonly coils: readonly Row<"coil">[];
  readonly discreteInputs: readonly Row<"discreteInput">[];
  readonly holdingRegisters: readonly Row<"holdingRegister">[];
  readonly inputRegisters: readonly Row<"inputRegister">[];
  readonly commandCoil?: number;
  readonly commandRegister?: number;
  readonly onValue: number;
  readonly offValue: number;
}

export const isNumberType = (type: string | undefined): type is NumberType => (type ?? "") in registerCounts;

/** How many addresses it takes. */
export const sizeOf = ({ type }: Point): number => (isNumberType(type) ? registerCounts[type] : 1);

/** The 16 bits of a value, whether it is given signed or unsigned. */
export const wordOf = (value: number): number => value & 0xffff;

const pointsIn = <Name extends Table>(table: Name, rows: readonly Row<Name>[]): Point[] =>
  rows.map((row) => ({ ...row, table, address: row[table] }));

/** Unless another address gives the state, the one that switching writes is read back for it. */
export function pointsOf(settings: ModbusPoints): Point[] {
  const points = [
    ...pointsIn("coil", settings.coils),
    ...pointsIn("discreteInput", settings.discreteInputs),
    ...pointsIn("holdingRegister", settings.holdingRegisters),
    ...pointsIn("inputRegister", settings.inputRegisters),
  ];
  const { commandCoil, commandRegister } = settings;
  const property = "state";
  if (points.some((point) => point.property === property)) return points;
  if (commandCoil !== undefined) points.push({ table: "coil", address: commandCoil, property });
  if (commandRegister !== undefined)
    points.push({ table: "holdingRegister", address: commandRegister, type: "uint16", property });
  return points;
}
