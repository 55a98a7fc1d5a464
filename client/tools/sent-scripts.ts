import type { ScriptResult } from "../../shared/protocol/messages.ts";

export interface SentScript {
  readonly id: number;
  readonly script: string;
  readonly sentAt: Date;
  /** Missing until the server has answered. */
  readonly result?: ScriptResult;
}

const capacity = 100;

/** The latest scripts that clicks sent, newest first. */
export class SentScripts {
  #entries: readonly SentScript[] = [];
  #lastId = 0;

  constructor(readonly onChange: () => void) {}

  get entries(): readonly SentScript[] {
    return this.#entries;
  }

  async record(script: string, answer: Promise<ScriptResult>): Promise<void> {
    const sent = { id: ++this.#lastId, script, sentAt: new Date() };
    this.#show([sent, ...this.#entries].slice(0, capacity));
    const result = await answer;
    this.#show(this.#entries.map((entry) => (entry === sent ? { ...sent, result } : entry)));
  }

  #show(entries: readonly SentScript[]): void {
    this.#entries = entries;
    this.onChange();
  }
}
