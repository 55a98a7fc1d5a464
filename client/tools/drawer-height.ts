import type { ReactiveController, ReactiveControllerHost } from "lit";
import { Remembered } from "./remembered.ts";

/** The toolbar, the drawer's bar and a strip of the map stay in view. */
const roomAbove = 200;

/** The height that the user chose for the open drawer, as far as the window allows it. */
export class DrawerHeight implements ReactiveController {
  readonly least = 160;
  readonly #remembered = new Remembered("drawer-height");
  #chosen = Number(this.#remembered.read()) || 340;
  readonly #redraw: () => void;

  constructor(host: ReactiveControllerHost) {
    this.#redraw = () => host.requestUpdate();
    host.addController(this);
  }

  get most(): number {
    return Math.max(this.least, innerHeight - roomAbove);
  }

  get pixels(): number {
    return this.#clamp(this.#chosen);
  }

  choose(pixels: number): void {
    this.#chosen = this.#clamp(pixels);
    this.#remembered.write(String(this.#chosen));
    this.#redraw();
  }

  hostConnected(): void {
    addEventListener("resize", this.#redraw);
  }

  hostDisconnected(): void {
    removeEventListener("resize", this.#redraw);
  }

  #clamp(pixels: number): number {
    return Math.min(this.most, Math.max(this.least, pixels));
  }
}
