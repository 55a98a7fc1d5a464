import type { PropertyValue } from "../model/records.ts";
import { isNumberType, type NumberType, type Point, registerCounts } from "./modbus-points.ts";
import { scaled, unscaled } from "./scaling.ts";

export type WordOrder = "highFirst" | "lowFirst";

const largestFloat32 = (2 - 2 ** -23) * 2 ** 127;

/** For each type: its name in a DataView, and the raw values that it holds. */
const formats = {
  int16: { name: "Int16", least: -(2 ** 15), most: 2 ** 15 - 1 },
  uint16: { name: "Uint16", least: 0, most: 2 ** 16 - 1 },
  int32: { name: "Int32", least: -(2 ** 31), most: 2 ** 31 - 1 },
  uint32: { name: "Uint32", least: 0, most: 2 ** 32 - 1 },
  float32: { name: "Float32", least: -largestFloat32, most: largestFloat32 },
  float64: { name: "Float64", least: -Number.MAX_VALUE, most: Number.MAX_VALUE },
} as const satisfies Record<NumberType, unknown>;

const bytesFor = (type: NumberType): DataView => new DataView(new ArrayBuffer(2 * registerCounts[type]));

const inOrder = <Cell>(cells: readonly Cell[], order: WordOrder): Cell[] =>
  order === "lowFirst" ? [...cells].reverse() : [...cells];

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
  wordOrder: WordOrder,
): number | boolean {
  if (type === undefined) return cells[0] === true;
  if (!isNumberType(type)) return ((Number(cells[0]) >> Number(type.slice("bit".length))) & 1) === 1;
  const bytes = bytesFor(type);
  for (const [index, word] of inOrder(cells, wordOrder).entries()) bytes.setUint16(2 * index, Number(word));
  const raw = bytes[`get${formats[type].name}`](0);
  return scaled(type === "float32" ? shortestDecimal(raw) : raw, scale, offset);
}

/** The registers that come nearest to a value within the point's range. */
export function encode(point: Point, value: PropertyValue, wordOrder: WordOrder): number[] {
  const type = point.type as NumberType;
  const raw = unscaled(Number(value), point.scale, point.offset);
  const bytes = bytesFor(type);
  bytes[`set${formats[type].name}`](0, type.startsWith("float") ? raw : Math.round(raw));
  const words = Array.from({ length: registerCounts[type] }, (_, index) => bytes.getUint16(2 * index));
  return inOrder(words, wordOrder);
}

/** The least and the greatest reading of a point that holds a number. */
export function rangeOf({ type, scale, offset }: Point): readonly [number, number] {
  const { least, most } = formats[type as NumberType];
  const ends = [scaled(least, scale, offset), scaled(most, scale, offset)];
  return [Math.min(...ends), Math.max(...ends)];
}
