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
  #view: View | undefined;

  constructor(paper: Paper, parent: Element, scene: Scene) {
    this.#scene = scene;
    this.#pool = new Pool(parent, () => new LinkShape(paper, parent));
  }

  arrange(view: View): void {
    const routes = new Map(this.#scene.routesIn(view.area));
    this.#view = view;
    this.#pool.keepOnly(routes);
    for (const id of routes.keys()) this.#pool.lend(id);
    this.refresh(routes.keys());
  }

  refresh(ids: Iterable<Id>): void {
    const { records, routes } = this.#scene;
    for (const id of ids) {
      const [link, route] = [records.get("link", id), routes.get(id)];
      if (link && route && this.#view) this.#pool.lentTo(id)?.show(link, route, records, this.#view);
    }
  }

  hide(): void {
    this.#pool.takeAllBack();
  }
}
