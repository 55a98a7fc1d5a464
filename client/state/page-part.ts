import { LitElement } from "lit";
import { property } from "lit/decorators.js";
import type { Watchable } from "./emitter.ts";
import type { PageContext } from "./page-context.ts";

/** A component that shows some of the page's state, and renders again when what it watches changes. */
export abstract class PagePart extends LitElement {
  @property({ attribute: false }) page!: PageContext;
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
