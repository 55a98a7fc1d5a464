import type { ScriptResult } from "../../../shared/protocol/messages.ts";
import { Setting } from "../../state/setting.ts";
import type { ToolContext, Visits } from "../tool.ts";
import { apply, onChanges } from "./applying.ts";
import { isEdit } from "./comparison.ts";
import { type Findings, findingsOf } from "./findings.ts";

export type Phase =
  "running" | "shown" | "outdated" | "applying" | "applied" | "strayed" | "failed" | "discarded";

/** One preview of one script, from running it to applying or discarding it. */
export class Trial {
  readonly phase = new Setting<Phase>("running");
  /** Of the preview, and then of the real run. */
  result: ScriptResult | undefined;
  findings: Findings | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(
    readonly visit: Visits["preview"],
    private readonly context: ToolContext,
  ) {}

  /** Whether it waits to be applied or discarded. */
  get isOpen(): boolean {
    return this.phase.value === "shown" || this.phase.value === "outdated";
  }

  async run(): Promise<void> {
    const { script, options } = this.visit;
    const result = await this.context.evaluate(script, { receiver: options?.receiver, preview: true });
    if (this.phase.value !== "running") return;
    this.result = result;
    this.findings = result.ok && result.preview ? findingsOf(result.preview, this.context) : undefined;
    this.#enter(this.findings ? "shown" : "failed");
  }

  async apply(): Promise<void> {
    if (!this.isOpen || !this.findings) return;
    this.#enter("applying");
    const { result, isAsShown } = await apply(this.visit, this.findings, this.context);
    this.result = result;
    if (result.ok) this.#enter(isAsShown ? "applied" : "strayed");
    else this.#enter("failed");
  }

  discard(): void {
    this.result = undefined;
    this.findings = undefined;
    this.#enter("discarded");
  }

  #enter(phase: Phase): void {
    this.#stopWatching?.();
    if (phase === "shown") {
      this.#stopWatching = onChanges(this.context, (changes) => {
        if (changes?.some(isEdit) ?? true) this.#enter("outdated");
      });
    }
    this.phase.value = phase;
  }
}
