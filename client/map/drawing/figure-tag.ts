import { isHighLoad, type Load, loadClass, loadInWords } from "../../state/condition.ts";
import { type FigureSpot, figureSizes } from "../space/figure-spots.ts";
import { type MapPoint, mapPoint } from "../space/geometry.ts";
import { type Label, type Paper, write } from "./paper.ts";
import { coordinates, lineData, plateData } from "./view.ts";

/** The middle of the second cell; the first lies opposite. A cell holds an arrow, then a figure. */
const cell = { row: mapPoint(19, 0), stack: mapPoint(0, 5.5) } as const;
const inCell = { arrow: -13.5, figure: 6 } as const;
const zero = mapPoint(0, 0);

function arrowData(x: number, y: number, dx: number, dy: number): string {
  const point = (along: number, across: number): MapPoint =>
    mapPoint(x + dx * along - dy * across, y + dy * along + dx * across);
  const tip = point(3.5, 0);
  return lineData([point(-3.5, 0), tip], zero) + lineData([point(1, 2.5), tip, point(1, -2.5)], zero);
}

/** A link's load each way, on one plate. An arrow before each figure points the way that its traffic goes. */
export class FigureTag {
  readonly node: SVGGElement;
  readonly #leader: SVGElement;
  readonly #plate: SVGElement;
  readonly #arrows: SVGElement;
  readonly #figures: readonly Label[];

  constructor(paper: Paper, parent: Element) {
    this.node = paper.group(parent, "figures");
    this.#leader = paper.path(this.node, "leader");
    this.#plate = paper.path(this.node, "plate");
    this.#arrows = paper.path(this.node, "arrows");
    this.#figures = [paper.label(this.node, ""), paper.label(this.node, "")];
  }

  place({ at, form, anchor }: FigureSpot, origin: MapPoint, magnification: number): void {
    const { dx, dy } = anchor;
    const foot = mapPoint((anchor.at.x - at.x) / magnification, (anchor.at.y - at.y) / magnification);
    // Each figure lies towards the end that its traffic leaves.
    const forwardSide = (form === "row" ? dx : dy) >= 0 ? -1 : 1;
    const arrows = this.#figures.map(({ node }, index) => {
      const way = index === 0 ? 1 : -1;
      const [x, y] = [cell[form].x * forwardSide * way, cell[form].y * forwardSide * way];
      write(node, "x", x + inCell.figure);
      write(node, "y", y);
      return arrowData(x + inCell.arrow, y, dx * way, dy * way);
    });
    write(this.node, "transform", `translate(${coordinates(at, origin)}) scale(${magnification})`);
    write(this.#leader, "d", at === anchor.at ? "" : lineData([zero, foot], zero));
    write(this.#plate, "d", plateData("0 0", figureSizes[form].width, figureSizes[form].height, 5));
    write(this.#arrows, "d", arrows.join(""));
  }

  show(loads: readonly Load[]): void {
    write(this.node, "class", loads.some(isHighLoad) ? "figures high" : "figures");
    this.#figures.forEach((figure, index) => {
      const load = loads[index] as Load;
      write(figure.node, "class", loadClass(load));
      figure.text = loadInWords(load);
    });
  }
}
