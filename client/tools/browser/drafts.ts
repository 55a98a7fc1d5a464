import { Emitter } from "../../state/emitter.ts";
import { Remembered } from "../remembered.ts";
import { type Subject, titleOf } from "./subject.ts";

export interface Draft {
  readonly subject: Subject;
  readonly text: string;
  /** What the system had when the editing began; null if it had nothing. */
  readonly base: string | null;
}

function isDraft(stored: Partial<Draft> | null): stored is Draft {
  return typeof stored?.text === "string" && typeof stored.subject?.className === "string";
}

/** Text that was typed and not yet accepted. It outlasts a reload, and all tabs of one browser share it. */
class Drafts {
  readonly changed = new Emitter();
  /** False while the browser refuses to store them. */
  areStored = true;
  readonly #remembered = new Remembered("drafts");
  #byTitle = new Map<string, Draft>();

  constructor() {
    this.#load(this.#remembered.read() ?? "[]");
    this.#remembered.onWrittenByAnotherTab((json) => this.#load(json));
  }

  get all(): Draft[] {
    return [...this.#byTitle.values()];
  }

  of(subject: Subject): Draft | undefined {
    return this.#byTitle.get(titleOf(subject));
  }

  keep(draft: Draft): void {
    this.#byTitle.set(titleOf(draft.subject), draft);
    this.#store();
  }

  drop(subject: Subject): void {
    if (this.#byTitle.delete(titleOf(subject))) this.#store();
  }

  #store(): void {
    this.areStored = this.#remembered.write(JSON.stringify(this.all));
    this.changed.emit();
  }

  #load(json: string): void {
    try {
      const stored = (JSON.parse(json) as Partial<Draft>[]).filter(isDraft);
      this.#byTitle = new Map(stored.map((draft) => [titleOf(draft.subject), draft]));
    } catch (error) {
      console.error("The stored drafts cannot be read.", error);
    }
    this.changed.emit();
  }
}

export const drafts = new Drafts();
