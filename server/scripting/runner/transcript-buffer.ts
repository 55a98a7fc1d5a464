import { limits } from "../../../shared/limits.ts";

/** What one script writes to the Transcript, up to the limit of a printed result. */
export class TranscriptBuffer {
  #text = "";

  write(text: string): void {
    this.#text += text.slice(0, Math.max(0, limits.printedCharacters + 1 - this.#text.length));
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    const most = limits.printedCharacters;
    return text.length > most
      ? `${text.slice(0, most)}… (cut at ${most.toLocaleString("en")} characters)`
      : text;
  }
}
