import { property } from "lit/decorators.js";
import type { Watchable } from "../../state/emitter.ts";
import { Watcher } from "../../state/watcher.ts";
import type { Browsing } from "./browsing.ts";
import { drafts } from "./drafts.ts";

/** A part of the class browser. */
export abstract class BrowserPart extends Watcher {
  @property({ attribute: false }) browsing!: Browsing;

  protected watched(): Watchable[] {
    const { changed, tests, context } = this.browsing;
    return [changed, tests.changed, drafts.cameOrWent, context.code.changed, context.deprecations.changed];
  }
}
