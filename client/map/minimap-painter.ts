import { elementRoom } from "../../shared/model/geometry.ts";
import { conditionOf } from "../state/condition.ts";
import { type Camera, toScreen } from "./space/camera.ts";
import { boxAround, centreOf, clamp, grown, mapPoint } from "./space/geometry.ts";
import { minimapSize } from "./space/overlays.ts";
import type { Scene } from "./space/scene.ts";

const padding = 8;
/** More lines than this would only fill the minimap with grey. */
const mostLinks = 1500;

/** Paints the minimap. The layout is kept as a picture, so a reading costs only the faults that lie over it. */
export class MinimapPainter {
  readonly #canvas: HTMLCanvasElement;
  readonly #scene: Scene;
  readonly #layout = document.createElement("canvas");
  #isLaidOut = false;
  #camera: Camera = { corner: mapPoint(0, 0), scale: 1 };

  constructor(canvas: HTMLCanvasElement, scene: Scene) {
    this.#canvas = canvas;
    this.#scene = scene;
  }

  get camera(): Camera {
    return this.#camera;
  }

  forgetLayout(): void {
    this.#isLaidOut = false;
  }

  paint(): void {
    if (!this.#isLaidOut) this.#paintLayout();
    const pen = blank(this.#canvas);
    if (!pen) return;
    pen.drawImage(this.#layout, 0, 0, minimapSize.width, minimapSize.height);
    const faults = { high: new Path2D(), off: new Path2D(), stale: new Path2D() };
    const radius = this.#dotRadius() + 1;
    for (const element of this.#scene.records.all("element")) {
      const condition = conditionOf(element, this.#scene.records);
      const place = condition === "normal" ? undefined : this.#scene.places.get(element.id);
      if (!place) continue;
      const { x, y } = toScreen(this.#camera, place);
      if (condition === "off") faults.off.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      else if (condition === "high" || condition === "stale")
        faults[condition].roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius);
    }
    pen.fillStyle = this.#colour("--surface");
    pen.fill(faults.stale);
    pen.strokeStyle = this.#colour("--stale");
    pen.stroke(faults.stale);
    pen.fillStyle = this.#colour("--map-warning");
    pen.fill(faults.high);
    pen.fillStyle = this.#colour("--danger");
    pen.fill(faults.off);
  }

  #paintLayout(): void {
    const { places, routes } = this.#scene;
    const pen = blank(this.#layout);
    if (!pen) return;
    this.#isLaidOut = true;
    this.#camera = this.#framing();
    for (const route of routes.size <= mostLinks ? routes.values() : []) {
      const [start, ...rest] = route.map((point) => toScreen(this.#camera, point));
      if (start) pen.moveTo(start.x, start.y);
      for (const { x, y } of rest) pen.lineTo(x, y);
    }
    pen.strokeStyle = this.#colour("--map-link");
    pen.lineWidth = 0.75;
    pen.stroke();
    pen.fillStyle = this.#colour("--map-link-load");
    const radius = this.#dotRadius();
    for (const place of places.values()) {
      const { x, y } = toScreen(this.#camera, place);
      pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    }
  }

  /** Unlike the map's own camera, this one has no least scale. */
  #framing(): Camera {
    const box = grown(this.#scene.bounds() ?? boxAround(mapPoint(0, 0), 0), elementRoom.height);
    const { width, height } = minimapSize;
    const scale = Math.min(
      (width - padding) / (box.maxX - box.minX),
      (height - padding) / (box.maxY - box.minY),
      0.15,
    );
    const { x, y } = centreOf(box);
    return { corner: mapPoint(x - width / 2 / scale, y - height / 2 / scale), scale };
  }

  #dotRadius(): number {
    return clamp(12 / Math.sqrt(this.#scene.places.size), 0.5, 1.75);
  }

  #colour(token: string): string {
    return getComputedStyle(this.#canvas).getPropertyValue(token);
  }
}

/** Clears a canvas, and answers a pen that draws on it in CSS pixels. */
function blank(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
  canvas.width = minimapSize.width * devicePixelRatio;
  canvas.height = minimapSize.height * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen?.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}
