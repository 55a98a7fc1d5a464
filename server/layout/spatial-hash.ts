import { elementRoom, type Position } from "../../shared/model/geometry.ts";

/** How far apart two elements are, in rooms. Below 1 they cover each other. */
export function roomsBetween(a: Position, b: Position): number {
  return Math.max(Math.abs(a.x - b.x) / elementRoom.width, Math.abs(a.y - b.y) / elementRoom.height);
}

const adjacent = [0, -1, 1];

/** Cells that share a key share a list, which costs a few comparisons and no wrong answer. */
const cellKey = (column: number, row: number): number => (Math.imul(column, 40_503) + row) & 0x3fff_ffff;

/** Finds what lies within a fixed reach of a position, in constant time. */
export class SpatialHash<Item extends Position> {
  readonly #cells = new Map<number, Item[]>();
  readonly #reach: number;

  /** The reach is in rooms. */
  constructor(reach: number) {
    this.#reach = reach;
  }

  /** The item must not move afterwards. */
  add(item: Item): void {
    const key = cellKey(this.#column(item), this.#row(item));
    const cell = this.#cells.get(key);
    if (cell) cell.push(item);
    else this.#cells.set(key, [item]);
  }

  /** Stops at `most` items, so that a pile of them costs no more than a few. */
  near(position: Position, most: number): Item[] {
    const found: Item[] = [];
    const column = this.#column(position);
    const row = this.#row(position);
    for (const across of adjacent) {
      for (const down of adjacent) {
        const cell = this.#cells.get(cellKey(column + across, row + down));
        if (!cell) continue;
        for (const item of cell) {
          if (roomsBetween(item, position) < this.#reach && found.push(item) === most) return found;
        }
      }
    }
    return found;
  }

  #column({ x }: Position): number {
    return Math.floor(x / (elementRoom.width * this.#reach));
  }

  #row({ y }: Position): number {
    return Math.floor(y / (elementRoom.height * this.#reach));
  }
}
