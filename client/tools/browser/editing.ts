import type { ErrorReport } from "../../../shared/refusal.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { ToolContext } from "../tool.ts";
import { drafts } from "./drafts.ts";
import { type Editable, editableOf, type Filing, type Proposal } from "./editable.ts";
import { type Subject, titleOf } from "./subject.ts";

/** The system has a text that accepting would replace, and that the user did not start from. */
export interface Conflict {
  readonly subject: Subject;
  readonly theirs: string | null;
  readonly cause: "changed" | "removed" | "exists";
}

/** The server tells a place in the script; one in the method's own text is in its words. */
function placedInText({ class: errorClass, message }: ErrorReport): ErrorReport {
  const [, line, column, rest] = /^In the method, at line (\d+), column (\d+): (.*)$/s.exec(message) ?? [];
  if (rest === undefined) return { class: errorClass, message };
  return { class: errorClass, message: rest, line: Number(line), column: Number(column) };
}

/** The editing of one subject: its draft, how that stands to the running system, and accepting it. */
export class Editing {
  isSending = false;
  /** Why the text was not accepted. */
  error: ErrorReport | undefined;
  /** What the text was last found to define, if that is not the subject. */
  #other: Subject | undefined;

  constructor(
    readonly context: Pick<ToolContext, "code" | "send">,
    readonly subject: Subject,
    public filing: Filing = {},
  ) {}

  get editable(): Editable {
    return editableOf(this.context.code.index, this.subject, this.filing);
  }

  get text(): string {
    return drafts.of(this.subject)?.text ?? this.#unedited;
  }

  get canAccept(): boolean {
    return !this.isSending && (drafts.of(this.subject) !== undefined || this.editable.stored === null);
  }

  get conflict(): Conflict | undefined {
    // One's own change arrives before its reply.
    if (this.isSending) return undefined;
    const subject = this.#other ?? this.subject;
    const theirs = this.#storedOf(subject);
    if (this.#other) return theirs === null ? undefined : { subject, theirs, cause: "exists" };
    const draft = drafts.of(subject);
    if (!draft || draft.base === theirs) return undefined;
    return { subject, theirs, cause: theirs === null ? "removed" : "changed" };
  }

  edit(text: string): void {
    const { subject } = this;
    this.error = this.#other = undefined;
    if (text === this.#unedited) drafts.drop(subject);
    else drafts.keep({ subject, text, base: this.#base });
  }

  /** A draft that says what the system says is none, as after a reply that was lost. */
  settle(): void {
    if (drafts.of(this.subject)?.text === this.editable.stored) drafts.drop(this.subject);
  }

  /** Answers what was changed, if anything. Only the conflict that is given can be overruled. */
  async accept(overruled?: Conflict): Promise<Subject | undefined> {
    const { text } = this;
    const proposal = this.#propose(text);
    if (!proposal) return undefined;
    const title = titleOf(proposal.subject);
    const isOwn = title === titleOf(this.subject);
    const isOverruled = overruled !== undefined && titleOf(overruled.subject) === title;
    this.#other = isOwn ? undefined : proposal.subject;
    if (!isOwn && !isOverruled && this.conflict) return undefined;

    const base = isOwn ? this.#base : null;
    this.isSending = true;
    const result = await this.context.send(proposal.script(isOverruled ? overruled.theirs : base).text);
    this.isSending = false;
    if (!result.ok) {
      this.error = placedInText(result.error);
      return undefined;
    }
    this.#other = undefined;
    this.#carryOver(text, proposal.subject);
    return proposal.subject;
  }

  get #unedited(): string {
    const { stored, template } = this.editable;
    return stored ?? template;
  }

  get #base(): string | null {
    const draft = drafts.of(this.subject);
    return draft ? draft.base : this.editable.stored;
  }

  #storedOf(subject: Subject): string | null {
    return editableOf(this.context.code.index, subject).stored;
  }

  #propose(text: string): Proposal | undefined {
    this.error = undefined;
    try {
      return this.editable.propose(text);
    } catch (thrown) {
      if (!(thrown instanceof SourceError)) throw thrown;
      this.error = thrown.report;
      return undefined;
    }
  }

  /** What was typed while the script was under way is a draft of what it made. */
  #carryOver(accepted: string, made: Subject): void {
    const typed = drafts.of(this.subject)?.text ?? accepted;
    if (typed === accepted) drafts.drop(this.subject);
    else if (titleOf(made) === titleOf(this.subject) || !drafts.of(made)) {
      drafts.drop(this.subject);
      drafts.keep({
        subject: made,
        text: typed,
        base: made.kind === "definition" ? this.#storedOf(made) : accepted,
      });
    }
  }
}
