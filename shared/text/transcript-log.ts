import { limits } from "../limits.ts";
import type { TranscriptEntry } from "../protocol/tool-messages.ts";

/** The latest of what was written to the Transcript. The server and each page keep it by the same rule. */
export class TranscriptLog {
  readonly #entries: TranscriptEntry[] = [];
  #characters = 0;

  get entries(): readonly TranscriptEntry[] {
    return this.#entries;
  }

  add(entry: TranscriptEntry): void {
    this.#entries.push(entry);
    this.#characters += entry.text.length;
    while (this.#characters > limits.transcriptCharacters || this.#entries.length > limits.transcriptEntries)
      this.#characters -= this.#entries.shift()?.text.length ?? 0;
  }

  clear(): void {
    this.#entries.length = 0;
    this.#characters = 0;
  }
}
