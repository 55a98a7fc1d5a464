import type { Id } from "../../shared/model/records.ts";
import type { ScriptOptions } from "../../shared/protocol/tool-messages.ts";
import { Refusal } from "../../shared/refusal.ts";
import { logFault } from "../faults.ts";
import type { FromRunner, ScriptOutcome, ToRunner } from "../scripting/runner-messages.ts";
import { RunnerProcess } from "../scripting/runner-process.ts";
import { untouchedPage } from "../scripting/scripts.ts";
import { graceMs } from "../scripting/supervisor.ts";
import type { Stored } from "../store/database.ts";

export type SandboxOutcome = Pick<ScriptOutcome, "result" | "changes">;

/** A runner over a copy of some records. No store stands behind it, and no effect of a script is performed. */
export class Sandbox {
  readonly #runner = new RunnerProcess();
  readonly #timeoutMs: number;
  #firstFreeId: Id = 1;
  #isAlive = true;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** False once a script has taken the process with it. */
  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** Answers warnings about stored code that does not load. */
  async boot({ contents, firstFreeId = 1 }: Stored): Promise<readonly string[]> {
    this.#firstFreeId = firstFreeId;
    const settings = { timeoutMs: this.#timeoutMs, safeMode: false };
    return (await this.#ask({ type: "boot", settings, contents }, "ready")).warnings;
  }

  /** Later scripts see what this one changed. */
  async runAndKeep(script: string, options: ScriptOptions = {}): Promise<SandboxOutcome> {
    const outcome = await this.#run(script, options);
    this.#runner.tell({ type: "news", news: { changes: outcome.changes } });
    return outcome;
  }

  async runAndRollBack(script: string): Promise<SandboxOutcome> {
    const outcome = await this.#run(script);
    this.#runner.tell({ type: "rollBack" });
    return outcome;
  }

  async close(): Promise<void> {
    this.#runner.kill("ShuttingDown", "The tests were stopped.");
    await this.#runner.ended;
  }

  async #run(script: string, options: ScriptOptions = {}): Promise<SandboxOutcome> {
    const request = {
      ...options,
      script,
      user: "tests",
      author: "tests",
      page: untouchedPage,
      firstFreeId: this.#firstFreeId,
    };
    const cause = `The script ran past the time limit of ${this.#timeoutMs / 1000} s.`;
    const overdue = setTimeout(
      () => this.#runner.kill("TimeLimitExceeded", cause),
      this.#timeoutMs + graceMs,
    );
    try {
      const { outcome } = await this.#ask({ type: "run", news: { changes: [] }, request }, "outcome");
      for (const bug of outcome.bugs) logFault("Internal error in a script", bug);
      this.#firstFreeId = outcome.firstFreeId;
      return outcome;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#isAlive = false;
      return { result: { ok: false, error: error.report }, changes: [] };
    } finally {
      clearTimeout(overdue);
    }
  }

  async #ask<Type extends FromRunner["type"]>(
    message: ToRunner,
    type: Type,
  ): Promise<FromRunner & { type: Type }> {
    const answer = await this.#runner.ask(message);
    if (answer.type !== type) throw new Error(`The runner answered ${message.type} with ${answer.type}.`);
    return answer as FromRunner & { type: Type };
  }
}
