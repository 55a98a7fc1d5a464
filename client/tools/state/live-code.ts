import type { LibraryAnswer } from "../../../shared/protocol/answers.ts";
import type { Definition } from "../../../shared/syntax/definitions.ts";
import { Emitter } from "../../state/emitter.ts";
import { CodeIndex } from "./code-index.ts";
import type { ToolRecords } from "./tool-records.ts";

/** The running system's code, kept current. Reading it needs no script, so it works while the runner is busy or broken. */
export class LiveCode {
  readonly changed = new Emitter();
  readonly #records: ToolRecords;
  #library: readonly Definition[] | undefined;
  #index: CodeIndex | undefined;

  constructor(records: ToolRecords) {
    this.#records = records;
    records.changed.listen((changes) => {
      if (changes?.some(({ kind }) => kind === "code") ?? true) this.#refresh();
    });
  }

  /** A new object after each change. */
  get index(): CodeIndex {
    this.#index ??= new CodeIndex(
      this.#library ?? [],
      Array.from(this.#records.model.all("code"), ({ definition }) => definition),
    );
    return this.#index;
  }

  /** Rejects if the server cannot be reached, and can then be tried again. */
  async load(): Promise<void> {
    if (this.#library) return;
    const response = await fetch("api/library");
    if (!response.ok) throw new Error(`The server answered ${response.status} for the library.`);
    this.#library = ((await response.json()) as LibraryAnswer).definitions;
    this.#refresh();
  }

  #refresh(): void {
    this.#index = undefined;
    this.changed.emit();
  }
}
