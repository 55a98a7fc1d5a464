import type { ModbusSettings } from "../../../shared/devices/drivers/modbus.ts";
import { isNumberType, type NumberType, type Point } from "../../../shared/devices/modbus-points.ts";
import { scaled } from "../scaling.ts";

const readers: Readonly<Record<NumberType, (bytes: Buffer) => number>> = {
  int16: (bytes) => bytes.readInt16BE(),
  uint16: (bytes) => bytes.readUInt16BE(),
  int32: (bytes) => bytes.readInt32BE(),
  uint32: (bytes) => bytes.readUInt32BE(),
  float32: (bytes) => shortestDecimal(bytes.readFloatBE()),
  float64: (bytes) => bytes.readDoubleBE(),
};

/** The float32 nearest to 23.4 is 23.399999618530273, and 23.4 is what the device meant. */
function shortestDecimal(float: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const decimal = Number(float.toPrecision(digits));
    if (Math.fround(decimal) === float) return decimal;
  }
  return float;
}

/** The value of a point, given what its addresses hold. A float may be NaN or infinite. */
export function decode(
  { type, scale, offset }: Point,
  cells: readonly (number | boolean)[],
  wordOrder: ModbusSettings["wordOrder"],
): number | boolean {
  if (type === undefined) return cells[0] === true;
  if (!isNumberType(type)) return ((Number(cells[0]) >> Number(type.slice("bit".length))) & 1) === 1;
  const words = wordOrder === "lowFirst" ? [...cells].reverse() : cells;
  const bytes = Buffer.alloc(2 * words.length);
  for (const [index, word] of words.entries()) bytes.writeUInt16BE(Number(word), 2 * index);
  return scaled(readers[type](bytes), scale, offset);
}
