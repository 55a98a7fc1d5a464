import { elementRoom } from "../../../shared/model/geometry.ts";
import type { Id } from "../../../shared/model/records.ts";
import { scaleRange } from "../../../shared/protocol/messages.ts";
import { Emitter } from "../../state/emitter.ts";
import { type Camera, framing, type Insets, pinning, toMap, visibleBox } from "./camera.ts";
import type { Box, MapPoint, ScreenPoint, Size } from "./geometry.ts";
import { boxAround, boxOf, centreOf, encloses, grown, mapPoint, screenPoint } from "./geometry.ts";
import type { Scene } from "./scene.ts";

/** The minimap lies over the viewport's bottom right corner. */
export const minimapSize: Size = { width: 168, height: 104 };

const noInsets: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
const clearOfControls: Insets = { top: 20, right: 24, bottom: 56, left: 48 };
const minimapGap = 20;
const revealInset = 48;

/** The part of the map that this page looks at. It stays fitted through resizing until someone moves it. */
export class Viewpoint {
  readonly changed = new Emitter();
  readonly #scene: Scene;
  #camera: Camera = { corner: mapPoint(0, 0), scale: 1 };
  #size: Size = { width: 0, height: 0 };
  #isFitted = true;
  #wasEmpty = true;

  constructor(scene: Scene) {
    this.#scene = scene;
    scene.replaced.listen(() => this.#greetFirstElements(true));
    scene.changed.listen(() => this.#greetFirstElements(false));
  }

  get camera(): Camera {
    return this.#camera;
  }

  get size(): Size {
    return this.#size;
  }

  get visible(): Box {
    return visibleBox(this.#camera, this.#size);
  }

  get #middle(): ScreenPoint {
    return screenPoint(this.#size.width / 2, this.#size.height / 2);
  }

  resize(size: Size): void {
    this.#size = size;
    if (this.#isFitted) this.fit();
    else this.changed.emit();
  }

  pin(place: MapPoint, pin: ScreenPoint, scale = this.#camera.scale): void {
    this.#look(pinning(place, pin, scale));
  }

  panBy(right: number, down: number): void {
    this.pin(this.#camera.corner, screenPoint(-right, -down));
  }

  zoomTo(scale: number, pin = this.#middle): void {
    this.pin(toMap(this.#camera, pin), pin, scale);
  }

  zoomBy(factor: number, pin = this.#middle): void {
    this.zoomTo(this.#camera.scale * factor, pin);
  }

  centreOn(place: MapPoint, scale = this.#camera.scale): void {
    this.pin(place, this.#middle, scale);
  }

  show(box: Box): void {
    this.#look(framing(box, this.#size, noInsets, scaleRange.most));
  }

  /** Pans to an element or a link, unless it is in plain view. */
  reveal(id: Id): void {
    const place = this.#scene.places.get(id) ?? centreOf(boxOf(this.#scene.routes.get(id) ?? []));
    const inView = encloses(this.visible, boxAround(place, revealInset / this.#camera.scale));
    if (!inView && Number.isFinite(place.x)) this.centreOn(place);
  }

  /** Shows the whole map, at no more than 100%. */
  fit(): void {
    const centres = this.#scene.bounds() ?? boxAround(mapPoint(0, 0), 0);
    const box = grown(centres, elementRoom.height / 2);
    const frame = (insets: Partial<Insets>): Camera =>
      framing(box, this.#size, { ...clearOfControls, ...insets }, 1);
    const plain = frame({});
    const above = frame({ bottom: minimapSize.height + minimapGap });
    const beside = frame({ right: minimapSize.width + minimapGap });
    const clear = above.scale >= beside.scale ? above : beside;
    this.#look(this.#hidesElements(plain) ? clear : plain, true);
  }

  #hidesElements(camera: Camera): boolean {
    const { width, height } = this.#size;
    const corner = screenPoint(
      width - minimapSize.width - minimapGap,
      height - minimapSize.height - minimapGap,
    );
    const covered = boxOf([toMap(camera, corner), toMap(camera, screenPoint(width, height))]);
    return this.#scene.placesIn(grown(covered, elementRoom.height / 2)).length > 0;
  }

  /** A page opens fitted, and one that was watching an empty map turns to what arrives out of its sight. */
  #greetFirstElements(isSnapshot: boolean): void {
    const bounds = this.#wasEmpty ? this.#scene.bounds() : undefined;
    this.#wasEmpty = this.#scene.places.size === 0;
    if (bounds && (isSnapshot || !encloses(this.visible, grown(bounds, elementRoom.height / 2)))) this.fit();
  }

  #look(camera: Camera, isFitted = false): void {
    this.#camera = camera;
    this.#isFitted = isFitted;
    this.changed.emit();
  }
}
