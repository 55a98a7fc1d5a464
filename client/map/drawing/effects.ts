import type { Change } from "../../../shared/model/changes.ts";
import type { Id } from "../../../shared/model/records.ts";
import { markRadius } from "../space/detail.ts";
import { boxAround, type MapPoint, overlap } from "../space/geometry.ts";
import type { Scene } from "../space/scene.ts";
import { type Paper, write } from "./paper.ts";
import { Pool, type Pooled } from "./pool.ts";
import { coordinates, plateData, type View } from "./view.ts";

type Effect = "added" | "removed" | "switched-on" | "switched-off";

/** More at once would only be noise, and an import would set off thousands. */
const mostAtOnce = 12;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

function effectOf(change: Change): [Effect, Id] | undefined {
  if (change.kind !== "element") return undefined;
  if (change.op === "add") return ["added", change.record.id];
  if (change.op === "remove") return ["removed", change.id];
  return change.op === "set" && change.fields.state
    ? [`switched-${change.fields.state}`, change.id]
    : undefined;
}

/** A ring that spreads from an element when it is added or switched, and closes where one is removed. */
export class Effects {
  readonly #scene: Scene;
  readonly #pool: Pool<object, Pooled>;
  #playing = 0;

  constructor(paper: Paper, parent: Element, scene: Scene) {
    this.#scene = scene;
    this.#pool = new Pool(parent, () => ({ node: paper.path(parent, "effect") }));
  }

  play(changes: readonly Change[], vacated: ReadonlyMap<Id, MapPoint>, view: View): void {
    if (reducedMotion.matches || document.hidden) return;
    for (const change of changes) {
      if (this.#playing >= mostAtOnce) return;
      const [effect, id] = effectOf(change) ?? [];
      const place = id === undefined ? undefined : (this.#scene.places.get(id) ?? vacated.get(id));
      if (effect && place && overlap(view.area, boxAround(place, 0))) this.#ring(effect, place, view);
    }
  }

  #ring(effect: Effect, place: MapPoint, { scale, origin }: View): void {
    const loan = {};
    const { node } = this.#pool.lend(loan);
    const side = 2 * Math.max(markRadius(scale) + 2, 8 / scale);
    write(node, "class", `effect ${effect}`);
    write(node, "d", plateData(coordinates(place, origin), side, side, side / 2));
    const frames = effect === "removed" ? { scale: [1.2, 0.1] } : { scale: [0.9, 1.9] };
    const end = (): void => {
      this.#pool.takeBack(loan);
      this.#playing--;
    };
    this.#playing++;
    node
      .animate({ ...frames, opacity: [1, 0] }, { duration: 550, easing: "ease-out" })
      .finished.then(end, end);
  }
}
