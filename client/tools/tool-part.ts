import { property } from "lit/decorators.js";
import { Watcher } from "../state/watcher.ts";
import type { ToolContext } from "./tool.ts";

/** A tool, or a part of one, that shows some of what the tools share. */
export abstract class ToolPart extends Watcher {
  @property({ attribute: false }) context!: ToolContext;
}
