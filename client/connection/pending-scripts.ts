import type { ResultMessage, ScriptResult } from "../../shared/protocol/messages.ts";
import { connectionLost, failure } from "./http.ts";

/** The scripts that have been sent and not yet answered. */
export class PendingScripts {
  readonly #waiting = new Map<ResultMessage["id"], (result: ScriptResult) => void>();
  #lastId = 0;

  expect(): { id: number; result: Promise<ScriptResult> } {
    const id = ++this.#lastId;
    return { id, result: new Promise((resolve) => this.#waiting.set(id, resolve)) };
  }

  answer({ type: _type, id, ...result }: ResultMessage): void {
    this.#waiting.get(id)?.(result);
    this.#waiting.delete(id);
  }

  /** They may have run, so sending them again could do their work twice. */
  abandon(): void {
    const lost = failure(
      connectionLost,
      "The connection was lost before the reply came, so the script may or may not have run. It was not sent again.",
    );
    for (const resolve of this.#waiting.values()) resolve(lost);
    this.#waiting.clear();
  }
}
