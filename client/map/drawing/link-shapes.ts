import type { Id } from "../../../shared/model/records.ts";
import type { Scene } from "../space/scene.ts";
import { LinkShape } from "./link-shape.ts";
import type { Paper } from "./paper.ts";
import { Pool } from "./pool.ts";
import type { Layer, View } from "./view.ts";

/** The links that cross the view, each with a shape of its own. */
export class LinkShapes implements Layer {
  readonly #scene: Scene;
  readonly #pool: Pool<Id, LinkShape>;
  #boldness = 1;

  constructor(paper: Paper, parent: Element, scene: Scene) {
    this.#scene = scene;
    this.#pool = new Pool(parent, () => new LinkShape(paper, parent));
  }

  arrange({ area, origin, scale }: View): void {
    // The thinnest line stays about a pixel wide as the map shrinks.
    this.#boldness = Math.max(1, Math.round(3 / scale) / 4);
    const routes = new Map(this.#scene.routesIn(area));
    this.#pool.keepOnly(routes);
    for (const [id, route] of routes) this.#pool.lend(id).follow(route, origin);
    this.refresh(routes.keys());
  }

  refresh(ids: Iterable<Id>): void {
    const { records } = this.#scene;
    for (const id of ids) {
      const link = records.get("link", id);
      if (link) this.#pool.lentTo(id)?.showLoad(link, records, this.#boldness);
    }
  }

  hide(): void {
    this.#pool.takeAllBack();
  }
}
