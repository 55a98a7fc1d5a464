import { limits } from "../../../shared/limits.ts";
import type { WorkspaceRecord } from "../../../shared/model/tool-records.ts";
import { tooLong } from "../../../shared/model/workspace-tabs.ts";
import { smalltalk } from "../../../shared/syntax/literals.ts";
import { connectionLost, failure } from "../../connection/http.ts";
import { merged } from "../code/difference.ts";
import type { Evaluate } from "../tool.ts";

/** A tab's text, and what it takes to bring it together with the server's. */
export interface Draft {
  readonly id: string;
  readonly name: string;
  readonly text: string;
  /** The server's text that the typing started from. Its revision is 0 for a tab that the server never had. */
  readonly base: Pick<WorkspaceRecord, "text" | "revision">;
  /** A save that was not answered, and so may have arrived. */
  readonly sent?: string | undefined;
}

export interface TabOwner {
  readonly evaluate: Evaluate;
  recordOf(id: string): WorkspaceRecord | undefined;
  /** Something about a tab has changed. */
  notify(): void;
  /** Someone else changed the same stretch, so this text needs another home. */
  rescue(tab: Tab, text: string): void;
}

const waitMs = { pause: 250, longest: 1000, retry: 3000 } as const;

/** One tab on this page. It saves its typing, and takes in other people's. */
export class Tab {
  readonly id: string;
  name: string;
  text: string;
  /** Why the text is not on the server. */
  problem: string | undefined;
  readonly #owner: TabOwner;
  #base: Draft["base"];
  #sent: string | undefined;
  #saving: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dueBy = Number.POSITIVE_INFINITY;

  constructor({ id, name, text, base, sent }: Draft, owner: TabOwner) {
    [this.id, this.name, this.text, this.#base, this.#sent] = [id, name, text, base, sent];
    this.#owner = owner;
  }

  /** Undefined when there is nothing to lose. */
  get draft(): Draft | undefined {
    const { id, name, text } = this;
    const isUnsaved = text !== this.#base.text || this.#sent !== undefined;
    return isUnsaved ? { id, name, text, base: this.#base, sent: this.#sent } : undefined;
  }

  type(text: string): void {
    if (text === this.text) return;
    this.text = text;
    this.#dueBy = Math.min(this.#dueBy, Date.now() + waitMs.longest);
    this.#saveIn(Math.min(waitMs.pause, this.#dueBy - Date.now()));
    this.#owner.notify();
  }

  /** Takes in the server's record. */
  catchUp(): void {
    const record = this.#owner.recordOf(this.id);
    if (record) this.name = record.name;
    if (this.#saving) return;
    if (record && (record.revision !== this.#base.revision || record.text !== this.#base.text))
      this.#merge(record);
    if (this.draft && this.#timer === undefined) this.#saveIn(this.problem ? waitMs.retry : 0);
  }

  /** Saves now, also a tab that nobody has typed in. Afterwards `problem` tells whether that failed. */
  async save(): Promise<void> {
    while (this.#saving) await this.#saving;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#dueBy = Number.POSITIVE_INFINITY;
    this.catchUp();
    if (this.draft || !this.#owner.recordOf(this.id)) {
      this.#saving = this.#send();
      await this.#saving;
    } else this.problem = undefined;
    this.#owner.notify();
  }

  #saveIn(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), ms);
  }

  async #send(): Promise<void> {
    const { id, name, text } = this;
    const { revision } = this.#base;
    const sentBefore = this.#sent;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#sent = text;
    this.#owner.notify();
    const script = smalltalk`WebHMIWorkspace save: ${text} id: ${id} name: ${name} over: ${revision}`.text;
    const result = await (text.length > limits.tabCharacters
      ? failure("LimitExceeded", tooLong())
      : this.#owner.evaluate(script));
    this.problem = result.ok ? undefined : result.error.message;
    if (result.ok && result.value === "true")
      [this.#base, this.#sent] = [{ text, revision: revision + 1 }, undefined];
    else if (result.ok || result.error.class !== connectionLost) this.#sent = sentBefore;
    this.#saving = undefined;
    this.catchUp();
  }

  #merge({ text, revision }: WorkspaceRecord): void {
    const mine = this.text;
    const both = merged(text === this.#sent ? text : this.#base.text, mine, text);
    [this.text, this.#base, this.#sent] = [both ?? text, { text, revision }, undefined];
    if (both === undefined) this.#owner.rescue(this, mine);
  }
}
