import type { Inspection } from "../../../shared/protocol/inspection.ts";
import type { Reference } from "../../../shared/protocol/tool-messages.ts";
import type { ErrorReport } from "../../../shared/refusal.ts";
import type { Evaluate } from "../tool.ts";
import { inspectionOf } from "./queries.ts";

/** One object on the way from the first that was inspected. */
export interface Step {
  readonly reference: Reference;
  /** By what it was reached. */
  readonly label: string | undefined;
  /** The last that was seen of it, which stays when a later look fails. */
  inspection?: Inspection;
  error?: ErrorReport;
}

/** The objects that an inspector has drilled through. The last is the one that it shows. */
export class Trail {
  #steps: readonly Step[] = [];

  constructor(
    private readonly evaluate: Evaluate,
    private readonly onChange: () => void,
  ) {}

  get steps(): readonly Step[] {
    return this.#steps;
  }

  get current(): Step | undefined {
    return this.#steps.at(-1);
  }

  startAt(reference: Reference): Promise<void> {
    return this.#become([{ reference, label: undefined }]);
  }

  enter(reference: Reference, label?: string): Promise<void> {
    return this.#become([...this.#steps, { reference, label }]);
  }

  /** Enters what the current object answers to a message. */
  async follow(message: string, label: string): Promise<void> {
    const from = this.current;
    if (!from) return;
    const result = await this.evaluate(`self ${message}`, { receiver: from.reference, answer: "reference" });
    if (from !== this.current) return;
    if (result.ok && result.reference) return this.enter(result.reference, label);
    if (!result.ok) from.error = result.error;
    this.onChange();
  }

  backTo(step: Step): Promise<void> {
    return this.#become(this.#steps.slice(0, this.#steps.indexOf(step) + 1));
  }

  /** Looks at the current object again: at the same page of its items, or at the one after `skipped`. */
  async refresh(skipped = this.current?.inspection?.skipped ?? 0): Promise<void> {
    const step = this.current;
    if (!step) return;
    const answer = await inspectionOf(this.evaluate, step.reference, skipped);
    Object.assign(step, answer.ok ? { inspection: answer.data, error: undefined } : { error: answer.error });
    this.onChange();
  }

  #become(steps: readonly Step[]): Promise<void> {
    this.#steps = steps;
    this.onChange();
    return this.refresh();
  }
}
