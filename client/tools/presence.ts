import type { ReactiveController, ReactiveElement } from "lit";

/** Whether a tool is in sight. The drawer hides a tool that is left, and keeps it. */
export class Presence implements ReactiveController {
  isShown = true;
  readonly #host: ReactiveElement;
  readonly #observer = new ResizeObserver(() => {
    this.isShown = this.#host.checkVisibility();
    this.#host.requestUpdate();
  });

  /** The host renders again when it comes, goes or changes its size. */
  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
