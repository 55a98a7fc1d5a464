import { property } from "lit/decorators.js";
import type { PageContext } from "./page-context.ts";
import { Watcher } from "./watcher.ts";

/** A component that shows some of the page's state. */
export abstract class PagePart extends Watcher {
  @property({ attribute: false }) page!: PageContext;
}
