import { readSync, writeFileSync } from "node:fs";
import { encodeLine, LineDecoder, lineEnd } from "../json-lines.ts";
import type { FromRunner, ToRunner } from "../runner-messages.ts";

const standardInput = 0;
const standardOutput = 1;

/** The runner's end of its pipes. It blocks, since the runner has nothing else to do. */
export class ServerPipe {
  /** Zeros follow what was read, so nothing is lost if a time-out strikes before the count is noted. */
  readonly #unread = Buffer.alloc(64 * 1024);
  readonly #decoder = new LineDecoder<ToRunner>();
  readonly #messages: ToRunner[] = [];

  /** Blocks until there is input, and answers whether a whole message is at hand. It is safe to cut short. */
  wait(): boolean {
    if (this.#messages.length > 0) return true;
    if (this.#unread[0] === 0) readSync(standardInput, this.#unread);
    return this.#unread.includes(lineEnd);
  }

  /** Ends the runner when the server has gone. */
  receive(): ToRunner {
    while (this.#messages.length === 0) {
      this.wait();
      const end = this.#unread.indexOf(0);
      if (end === 0) process.exit();
      const chunk = end < 0 ? this.#unread : this.#unread.subarray(0, end);
      this.#messages.push(...this.#decoder.decode(chunk));
      chunk.fill(0);
    }
    return this.#messages.shift() as ToRunner;
  }

  send(message: FromRunner): void {
    writeFileSync(standardOutput, encodeLine(message));
  }
}
