import { LitElement } from "lit";
import type { Watchable } from "./emitter.ts";

/** A component that renders again when what it watches changes. */
export abstract class Watcher extends LitElement {
  #unwatch: (() => void)[] = [];

  protected abstract watched(): readonly Watchable[];

  protected heard(_source: Watchable): void {
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unwatch = this.watched().map((source) => source.listen(() => this.heard(source)));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const unwatch of this.#unwatch) unwatch();
  }
}
