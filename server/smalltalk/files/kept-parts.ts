import { checkCodeSize, type SourceFile } from "../../../shared/code/source-file.ts";
import { Refusal } from "../../../shared/refusal.ts";

/** Senders that never came back must not fill the heap. */
const mostSenders = 4;

/** Holds code that arrives over several scripts, until one more script loads all of it. */
export class KeptParts {
  readonly #byKey = new Map<string, readonly (readonly SourceFile[])[]>();

  keep(key: string, pieces: readonly SourceFile[]): void {
    const parts = [...(this.#byKey.get(key) ?? []), pieces];
    this.#byKey.delete(key);
    checkCodeSize(parts.flat().reduce((sum, { text }) => sum + text.length, 0));
    this.#byKey.set(key, parts);
    for (const oldest of [...this.#byKey.keys()].slice(0, -mostSenders)) this.#byKey.delete(oldest);
  }

  /** Pieces with the same path are one file. */
  take(key: string, count: number): SourceFile[] {
    const parts = this.#byKey.get(key) ?? [];
    this.#byKey.delete(key);
    if (parts.length !== count)
      throw new Refusal(
        "LoadError",
        `Only ${parts.length} of the code's ${count} parts are here. Send the files again.`,
      );
    const texts = new Map<string, string>();
    for (const { path, text } of parts.flat()) texts.set(path, (texts.get(path) ?? "") + text);
    return Array.from(texts, ([path, text]) => ({ path, text }));
  }
}
