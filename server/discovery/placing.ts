import { type Change, update } from "../../shared/model/changes.ts";
import { elementRoom, type Position } from "../../shared/model/geometry.ts";
import type { Model } from "../../shared/model/model.ts";
import type { ElementRecord, Id } from "../../shared/model/records.ts";
import { arrange } from "../layout/arrange.ts";
import { boundsOf } from "../layout/bounds.ts";
import { FreeSpots } from "../layout/free-spots.ts";
import { at } from "../layout/graph.ts";

const cell = { width: 1.5 * elementRoom.width, height: 1.2 * elementRoom.height };
const leastColumns = 6;

/** Sets a discovery's new elements out in rows as they come, and by their links once those are known. */
export class Placing {
  readonly #placed = new Map<Id, Position>();
  #corner: Position | undefined;

  /** Answers a function that finds each new element a place. It holds while no one else edits the map. */
  survey(model: Model): (id: Id) => Position {
    let spots: FreeSpots | undefined;
    return (id) => {
      spots ??= new FreeSpots(model.all("element"));
      this.#corner ??= cornerBeside([...model.all("element")]);
      const { x, y } = cellOf(this.#placed.size);
      const spot = spots.claimNear({
        x: this.#corner.x + x * cell.width,
        y: this.#corner.y + y * cell.height,
      });
      this.#placed.set(id, spot);
      return spot;
    };
  }

  /** Moves only those that are still where this put them. */
  byLinks(model: Model): Change[] {
    const isLoose = ({ id, x, y }: ElementRecord): boolean => {
      const spot = this.#placed.get(id);
      return spot?.x === x && spot.y === y;
    };
    const all = [...model.all("element")];
    const loose = all.filter(isLoose);
    const links = loose.flatMap(({ id }) => model.linksOf(id));
    if (links.length === 0) return [];

    const ends = new Set(links.flatMap(({ from, to }) => [from, to]));
    const staying = all.filter((element) => !isLoose(element));
    const anchors = staying.filter(({ id }) => ends.has(id));
    const indexOf = new Map([...loose, ...anchors].map(({ id }, index) => [id, index]));
    const arranged = arrange({
      sites: [...loose.map(() => ({})), ...anchors.map((fixed) => ({ fixed }))],
      edges: links.map(({ from, to }) => ({ from: indexOf.get(from) ?? 0, to: indexOf.get(to) ?? 0 })),
      occupied: staying,
      isGeographic: false,
    });
    return loose.map(({ id }, index) => update("element", id, at(arranged, index).position));
  }
}

function cornerBeside(elements: readonly Position[]): Position {
  if (elements.length === 0) return { x: elementRoom.width, y: elementRoom.height };
  const { left, top, width } = boundsOf(elements);
  return { x: Math.round(left + width) + 2 * elementRoom.width, y: Math.round(top) };
}

/** Fills a square by rows, then grows it by a column and a row, since no one knows how many will come. */
function cellOf(index: number): Position {
  const side = Math.floor(Math.sqrt(index));
  if (side < leastColumns) return { x: index % leastColumns, y: Math.floor(index / leastColumns) };
  const step = index - side * side;
  return step < side ? { x: side, y: step } : { x: step - side, y: side };
}
