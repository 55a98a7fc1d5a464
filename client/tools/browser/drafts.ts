import { Emitter } from "../../state/emitter.ts";
import { Remembered } from "../remembered.ts";
import { type Subject, titleOf } from "./subject.ts";

export interface Draft {
  readonly subject: Subject;
  readonly text: string;
  /** What the system had when the editing began; null if it had nothing. */
  readonly base: string | null;
}

/** With the tab in which it was last typed. */
type StoredDraft = Draft & { readonly tab: string };

function isDraft(stored: Partial<StoredDraft> | null): stored is StoredDraft {
  return typeof stored?.text === "string" && typeof stored.subject?.className === "string";
}

function isSame(first: StoredDraft, second: StoredDraft): boolean {
  return (
    first.tab === second.tab &&
    first.text === second.text &&
    titleOf(first.subject) === titleOf(second.subject)
  );
}

/**
 * Text that was typed and not yet accepted. Each tab keeps its own, as two people would; one that opens also
 * takes up the others', since those tabs may be gone.
 */
class Drafts {
  readonly changed = new Emitter();
  /** A subject has got a draft, or lost it. Typing on does neither. */
  readonly cameOrWent = new Emitter();
  /** False while the browser refuses to store them. */
  areStored = true;
  readonly #remembered = new Remembered("drafts");
  readonly #byTitle = new Map<string, StoredDraft>();

  constructor() {
    // A window's name outlasts a reload, and is the tab's own.
    window.name ||= `webhmi-${Math.random()}`;
    for (const draft of this.#read()) {
      const title = titleOf(draft.subject);
      if (draft.tab === window.name || this.#byTitle.get(title)?.tab !== window.name)
        this.#byTitle.set(title, draft);
    }
    this.#remembered.onWrittenByAnotherTab(() => this.#reconcile());
  }

  get all(): Draft[] {
    return [...this.#byTitle.values()];
  }

  of(subject: Subject): Draft | undefined {
    return this.#byTitle.get(titleOf(subject));
  }

  keep(draft: Draft): void {
    this.#replace(draft.subject, { ...draft, tab: window.name });
  }

  drop(subject: Subject): void {
    if (this.of(subject)) this.#replace(subject, undefined);
  }

  #replace(subject: Subject, draft: StoredDraft | undefined): void {
    const title = titleOf(subject);
    const old = this.#byTitle.get(title);
    if (draft) this.#byTitle.set(title, draft);
    else this.#byTitle.delete(title);
    const others = this.#read().filter((each) => !(old && isSame(each, old)));
    this.#write(draft ? [...others, draft] : others);
    this.changed.emit();
    if (!old || !draft) this.cameOrWent.emit();
  }

  /** Another tab cannot end a draft that was typed here. One that was only taken up ends with its original. */
  #reconcile(): void {
    const stored = this.#read();
    const missing = [...this.#byTitle.values()].filter(
      (draft) => !stored.some((each) => isSame(each, draft)),
    );
    const own = missing.filter(({ tab }) => tab === window.name);
    if (own.length > 0) this.#write([...own, ...stored]);
    for (const draft of missing) if (!own.includes(draft)) this.drop(draft.subject);
  }

  #read(): StoredDraft[] {
    try {
      return (JSON.parse(this.#remembered.read() ?? "[]") as Partial<StoredDraft>[]).filter(isDraft);
    } catch {
      return [];
    }
  }

  #write(all: readonly StoredDraft[]): void {
    this.areStored = this.#remembered.write(JSON.stringify(all));
  }
}

export const drafts = new Drafts();
