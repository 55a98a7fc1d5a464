import { limits } from "../../shared/limits.ts";
import { elementRoom, type Position } from "../../shared/model/geometry.ts";
import { SpatialHash } from "./spatial-hash.ts";

const { width, height } = elementRoom;

/** Every row up to this far is searched. Beyond it ever fewer are, and other ones for each claim. */
const rowsSearchedInFull = 8;

/** Leads from a column that is known to be taken to a further one, with only taken ones between. */
type Shortcuts = Map<number, number>;

const distance = (a: Position, b: Position): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
const isOnMap = ({ x, y }: Position): boolean => Math.max(Math.abs(x), Math.abs(y)) <= limits.coordinate;

/** Hands out positions at which an element covers no other, in about constant time however big the crowd. */
export class FreeSpots {
  readonly #occupied = new SpatialHash<Position>(1);
  readonly #shortcutsByRow = new Map<number, { readonly left: Shortcuts; readonly right: Shortcuts }>();
  #searches = 0;

  constructor(occupied: Iterable<Position> = []) {
    for (const position of occupied) this.occupy(position);
  }

  occupy({ x, y }: Position): void {
    this.#occupied.add({ x, y });
  }

  /**
   * Answers and occupies the position itself if it is free, else the nearest spot beside what covers it,
   * else the nearest on a lattice of rooms. A position off the map is left for the model to refuse.
   */
  claimNear({ x, y }: Position): Position {
    const wanted = { x, y };
    if (!isOnMap(wanted)) return wanted;
    const spot = this.#closeTo(wanted) ?? this.#onLattice(wanted);
    this.#occupied.add(spot);
    return spot;
  }

  #isFree(position: Position): boolean {
    return this.#occupied.near(position, 1).length === 0;
  }

  #closeTo(wanted: Position): Position | undefined {
    const obstacles = this.#occupied.near(wanted, 4);
    if (obstacles.length === 0) return wanted;
    return obstacles
      .flatMap(({ x, y }) => [
        { x: Math.ceil(x + width), y: wanted.y },
        { x: wanted.x, y: Math.ceil(y + height) },
        { x: Math.floor(x - width), y: wanted.y },
        { x: wanted.x, y: Math.floor(y - height) },
      ])
      .sort((a, b) => distance(a, wanted) - distance(b, wanted))
      .find((spot) => isOnMap(spot) && this.#isFree(spot));
  }

  #onLattice(wanted: Position): Position {
    const homeRow = Math.round(wanted.y / height);
    const turn = this.#searches++;
    let best = wanted;
    let reach = Infinity;
    for (let away = 0, stride = 1; (away - 0.5) * height < reach; away += stride) {
      stride = 1 + Math.floor(away / rowsSearchedInFull);
      const offset = away + (turn % stride);
      for (const row of [homeRow + offset, homeRow - offset]) {
        for (const step of wanted.x > 0 ? [-1, 1] : [1, -1]) {
          const spot = this.#firstInRow(row, step, wanted, reach);
          if (!spot) continue;
          best = spot;
          reach = distance(spot, wanted);
        }
      }
    }
    return best;
  }

  #firstInRow(row: number, step: number, wanted: Position, reach: number): Position | undefined {
    const shortcuts = this.#shortcuts(row, step);
    const start = Math.round(wanted.x / width);
    for (let column = follow(shortcuts, start); ; column = follow(shortcuts, column)) {
      // Adding zero turns -0 into 0.
      const spot = { x: column * width + 0, y: row * height + 0 };
      if (distance(spot, wanted) >= reach || !isOnMap(spot)) return undefined;
      if (this.#isFree(spot)) return spot;
      shortcuts.set(column, column + step);
    }
  }

  #shortcuts(row: number, step: number): Shortcuts {
    let both = this.#shortcutsByRow.get(row);
    if (!both) {
      both = { left: new Map(), right: new Map() };
      this.#shortcutsByRow.set(row, both);
    }
    return step < 0 ? both.left : both.right;
  }
}

/** The first column not known to be taken. Shortens the path on the way, as a union-find does. */
function follow(shortcuts: Shortcuts, start: number): number {
  let column = start;
  for (let next = shortcuts.get(column); next !== undefined; next = shortcuts.get(column)) {
    const further = shortcuts.get(next);
    if (further === undefined) return next;
    shortcuts.set(column, further);
    column = further;
  }
  return column;
}
