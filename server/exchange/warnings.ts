import { excerpt } from "./file-refusal.ts";

const examplesShown = 3;

/** Gathers what an import adjusted: one line for each kind of adjustment, however often it was made. */
export class Warnings {
  readonly #tallies = new Map<string, { count: number; readonly examples: string[] }>();
  readonly #notes: string[] = [];

  /** A sentence about the file as a whole. */
  note(sentence: string): void {
    this.#notes.push(sentence);
  }

  /** `what` is a heading in the plural, such as "Names that were shortened". */
  add(what: string, example: string): void {
    const tally = this.#tallies.get(what) ?? { count: 0, examples: [] };
    this.#tallies.set(what, tally);
    if (tally.count++ < examplesShown) tally.examples.push(excerpt(example));
  }

  lines(): string[] {
    const tallies = Array.from(this.#tallies, ([what, { count, examples }]) => {
      const more = count > examples.length ? ", …" : "";
      return `${what}: ${count.toLocaleString("en")} (${examples.join(", ")}${more}).`;
    });
    return [...this.#notes, ...tallies];
  }
}
