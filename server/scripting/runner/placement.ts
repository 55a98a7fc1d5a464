import type { Change } from "../../../shared/model/changes.ts";
import { elementRoom, type Position } from "../../../shared/model/geometry.ts";
import type { Model } from "../../../shared/model/model.ts";
import { FreeSpots } from "../../layout/free-spots.ts";

const middleOfEmptyMap: Position = { x: 4 * elementRoom.width, y: 3 * elementRoom.height };
/** The share of a map that may have moved or gone before its vacated spots are counted as free again. */
const staleShare = 0.02;

/** Finds room for new elements. Its survey lasts from script to script, so that adding to a large map stays cheap. */
export class Placement {
  #survey: { readonly spots: FreeSpots; readonly middle: Position; changesSince: number } | undefined;

  /** By default in the middle of the map. */
  claim(model: Model, near?: Position): Position {
    this.#survey ??= { spots: new FreeSpots(model.all("element")), middle: middleOf(model), changesSince: 0 };
    return this.#survey.spots.claimNear(near ?? this.#survey.middle);
  }

  /** Call it once the model shows the change. */
  notice(model: Model, change: Change): void {
    if (!this.#survey || change.kind !== "element" || change.op === "put") return;
    if (change.op === "set" && !("x" in change.fields || "y" in change.fields)) return;
    const element = change.op === "add" ? change.record : model.get("element", change.id);
    if (element) this.#survey.spots.occupy(element);
    this.#survey.changesSince++;
  }

  refreshIfStale(model: Model): void {
    if (this.#survey && this.#survey.changesSince > model.count("element") * staleShare) this.forget();
  }

  forget(): void {
    this.#survey = undefined;
  }
}

function middleOf(model: Model): Position {
  const elements = [...model.all("element")];
  if (elements.length === 0) return middleOfEmptyMap;
  const mean = (axis: keyof Position, step: number): number =>
    Math.round(elements.reduce((sum, element) => sum + element[axis], 0) / elements.length / step) * step;
  return { x: mean("x", elementRoom.width), y: mean("y", elementRoom.height) };
}
