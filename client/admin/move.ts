import type { Position } from "../../shared/model/geometry.ts";
import type { Id } from "../../shared/model/records.ts";
import { type MapPoint, mapPoint } from "../map/space/geometry.ts";
import { onGrid } from "../map/space/picking.ts";
import type { Places } from "../map/space/scene.ts";
import type { Editor } from "./editor.ts";
import * as scripts from "./scripts.ts";

/** The selected elements in the user's hand. They follow at once, and stay put until the server has answered. */
export class Move {
  readonly #editor: Editor;
  readonly #starts: Places;
  readonly #lead: MapPoint;
  #held: Places = new Map();
  #offset: Position = { x: 0, y: 0 };

  /** The lead is the element that lands on the grid; the others keep their distance from it. */
  static of(editor: Editor, leadId: Id): Move | undefined {
    const lead = editor.page.scene.places.get(leadId);
    return lead && editor.isLive && editor.page.enableMoving.value ? new Move(editor, lead) : undefined;
  }

  private constructor(editor: Editor, lead: MapPoint) {
    const { scene, selection } = editor.page;
    this.#editor = editor;
    this.#lead = lead;
    this.#starts = new Map([...scene.places].filter(([id]) => selection.has(id)));
  }

  /** From where the move began. */
  shiftBy(right: number, down: number): void {
    const { scene, marks } = this.#editor.page;
    const lead = this.#lead;
    const snapped = onGrid(mapPoint(lead.x + right, lead.y + down));
    const { x, y } = marks.snapping.value
      ? { x: snapped.x - lead.x, y: snapped.y - lead.y }
      : { x: Math.round(right), y: Math.round(down) };
    this.#offset = { x, y };
    this.#held = new Map(Array.from(this.#starts, ([id, start]) => [id, mapPoint(start.x + x, start.y + y)]));
    scene.hold(this.#held);
  }

  async finish(): Promise<void> {
    const { records } = this.#editor.page.model;
    const elements = [...this.#held.keys()].flatMap((id) => records.get("element", id) ?? []);
    const [first] = elements;
    const place = first && this.#held.get(first.id);
    if (first && place && (this.#offset.x !== 0 || this.#offset.y !== 0)) {
      await this.#editor.perform(
        elements.length === 1
          ? scripts.moveTo(first, tidy(place))
          : scripts.moveBy(elements, tidy(this.#offset)),
      );
    }
    this.cancel();
  }

  /** Shows the elements where their records say again. */
  cancel(): void {
    this.#editor.page.scene.release(this.#held);
  }
}

/** Keeps the tails of floating-point sums out of the script. */
function tidy({ x, y }: Position): Position {
  return { x: Number(x.toFixed(6)), y: Number(y.toFixed(6)) };
}
