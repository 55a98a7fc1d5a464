import type { CSSResult } from "lit";
import { drawingStyles } from "../../map/drawing/drawing-styles.ts";
import { ElementShapes } from "../../map/drawing/element-shapes.ts";
import { makeLayers } from "../../map/drawing/layers.ts";
import { Paper } from "../../map/drawing/paper.ts";
import { type Box, mapPoint } from "../../map/space/geometry.ts";
import type { Scene } from "../../map/space/scene.ts";
import { conditionStyles } from "../../panels/condition-styles.ts";
import type { Framing } from "./framing.ts";
import { standalone } from "./standalone.ts";

const elementsPerStrip = 400;

/** The map's own layers draw it, on a sheet out of sight. Answers the groups of shapes, lowest first. */
export async function drawn(scene: Scene, framing: Framing): Promise<SVGElement[]> {
  // Hidden, so that the browser styles only the shapes that it is asked about.
  const host = Object.assign(document.createElement("div"), { hidden: true });
  const root = document.body.appendChild(host).attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [conditionStyles, drawingStyles].flatMap(
    (each: CSSResult) => each.styleSheet ?? [],
  );
  try {
    return await drawOn(new Paper(root.appendChild(document.createElement("div"))), scene, framing);
  } finally {
    host.remove();
  }
}

async function drawOn(paper: Paper, scene: Scene, { area, scale, detail }: Framing): Promise<SVGElement[]> {
  const shapes = paper.group(paper.canvas, "picture");
  const footprints: Box[] = [];
  const layers = makeLayers(paper, shapes, scene, () => footprints);
  const elements = shapes.querySelector(".elements") ?? shapes;
  const view = { scale, area, visible: area, covered: [], origin: mapPoint(area.minX, area.minY) };
  const strips: SVGElement[] = [];
  const copied = new Set<string>();
  const isNew = (name: string): boolean => copied.size < copied.add(name).size;

  for (const { layer, isShown } of layers) {
    if (!isShown(detail)) continue;
    if (layer instanceof ElementShapes) {
      // Strips reuse a few hundred shapes, which are slow to make, and the page answers in between.
      for (const strip of stripsOf(scene, area)) {
        layer.arrange({ ...view, area: strip }, detail);
        for (const box of layer.footprints) footprints.push(box);
        strips.push(...standalone(elements, isNew));
        await new Promise((resume) => setTimeout(resume));
      }
    } else {
      layer.arrange(view, detail);
    }
  }
  return [...shapes.children].flatMap((each) =>
    detail.icons && each === elements ? strips : standalone(each),
  );
}

/** Cuts an area across its longer side, into strips that hold about as many elements each. */
function stripsOf(scene: Scene, area: Box): Box[] {
  const isWide = area.maxX - area.minX > area.maxY - area.minY;
  const [axis, min, max] = isWide ? (["x", "minX", "maxX"] as const) : (["y", "minY", "maxY"] as const);
  const along = scene.placesIn(area).map(([, place]) => place[axis]);
  const cuts = along.sort((a, b) => a - b).filter((_, index) => (index + 1) % elementsPerStrip === 0);
  const starts = [...new Set([area[min], ...cuts])];
  return starts.map((start, index) => ({ ...area, [min]: start, [max]: starts[index + 1] ?? area[max] }));
}
