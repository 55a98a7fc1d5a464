import type { Model } from "../../../shared/model/model.ts";
import type { Id, LinkRecord } from "../../../shared/model/records.ts";
import { isDown, isHighLoad, loadsOf } from "../../state/condition.ts";
import { textMagnification } from "../space/detail.ts";
import { claimFigureSpot, claimLabelSpot } from "../space/figure-spots.ts";
import { type Box, boxAround, distance, encloses, type MapPoint } from "../space/geometry.ts";
import { LabelSpace } from "../space/label-space.ts";
import { middleOf, type Route } from "../space/route.ts";
import type { Scene } from "../space/scene.ts";
import { FigureTag } from "./figure-tag.ts";
import { lettering } from "./lettering.ts";
import type { Paper } from "./paper.ts";
import { Pool } from "./pool.ts";
import { Tag, type TagContent, tagHeight } from "./tag.ts";
import type { Layer, View } from "./view.ts";

const labelRoom = 140;

const isBusy = (link: LinkRecord, records: Model): boolean => loadsOf(link, records).some(isHighLoad);

function hasFigures(link: LinkRecord, records: Model): boolean {
  return !isDown(link, records) && loadsOf(link, records).some((load) => load !== "unmeasured");
}

function placeLabel(
  label: string,
  route: Route,
  space: LabelSpace,
  scene: Scene,
  magnification: number,
): TagContent | undefined {
  const { text, width } = lettering(label, labelRoom);
  const size = { width: width * magnification, height: tagHeight * magnification };
  const at = claimLabelSpot(route, size, space, scene);
  return at && { at, text, width, className: "link-label" };
}

/** The links' loads in figures, and their labels, wherever these cover nothing else. */
export class LinkTags implements Layer {
  readonly #scene: Scene;
  readonly #obstacles: () => readonly Box[];
  readonly #figures: Pool<Id, FigureTag>;
  readonly #labels: Pool<Id, Tag>;
  /** Calm links that found no room. Only one of these turning high is worth moving the others for. */
  readonly #waiting = new Set<Id>();
  /** Links in view that had no figures to show. */
  readonly #blank = new Set<Id>();
  #view: View | undefined;

  constructor(paper: Paper, parent: Element, scene: Scene, obstacles: () => readonly Box[]) {
    this.#scene = scene;
    this.#obstacles = obstacles;
    this.#figures = new Pool(parent, () => new FigureTag(paper, parent));
    this.#labels = new Pool(parent, () => new Tag(paper, parent));
  }

  arrange(view: View): void {
    const { records } = this.#scene;
    const magnification = textMagnification(view.scale);
    const space = new LabelSpace(this.#obstacles());
    const claimants = this.#claimantsIn(view.area);
    this.#view = view;
    this.#waiting.clear();
    this.#blank.clear();

    const spots = new Map(
      claimants.flatMap(({ link, route }) => {
        if (!hasFigures(link, records)) {
          this.#blank.add(link.id);
          return [];
        }
        const spot = claimFigureSpot(route, space, magnification);
        if (!spot && !isBusy(link, records)) this.#waiting.add(link.id);
        return spot ? [[link.id, { link, spot }]] : [];
      }),
    );
    this.#figures.keepOnly(spots);
    for (const [id, { link, spot }] of spots) {
      const tag = this.#figures.lend(id);
      tag.place(spot, view.origin, magnification);
      tag.show(loadsOf(link, records));
    }

    const labels = new Map(
      claimants.flatMap(({ link, route }) => {
        const content = link.label && placeLabel(link.label, route, space, this.#scene, magnification);
        return content ? [[link.id, content]] : [];
      }),
    );
    this.#labels.keepOnly(labels);
    for (const [id, content] of labels) this.#labels.lend(id).show(content, view.origin, magnification);
  }

  refresh(ids: Iterable<Id>): void {
    const { records } = this.#scene;
    for (const id of ids) {
      const link = records.get("link", id);
      if (!link || !this.#view) continue;
      if (!hasFigures(link, records)) {
        if (this.#figures.lentTo(id)) this.arrange(this.#view);
      } else if (this.#blank.has(id) || (this.#waiting.has(id) && isBusy(link, records))) {
        this.arrange(this.#view);
      }
      this.#figures.lentTo(id)?.show(loadsOf(link, records));
    }
  }

  hide(): void {
    this.#view = undefined;
    this.#figures.takeAllBack();
    this.#labels.takeAllBack();
  }

  /** High loads first, then short links, which have the fewest spots. Ties go the same way every frame. */
  #claimantsIn(area: Box): { link: LinkRecord; route: Route }[] {
    return this.#scene
      .routesIn(area)
      .flatMap(([id, route]) => {
        const link = this.#scene.records.get("link", id);
        if (!link || !encloses(area, boxAround(middleOf(route), 0))) return [];
        return {
          link,
          route,
          busy: Number(isBusy(link, this.#scene.records)),
          reach: distance(route[0] as MapPoint, middleOf(route)),
        };
      })
      .sort((a, b) => b.busy - a.busy || a.reach - b.reach || a.link.id - b.link.id);
  }
}
