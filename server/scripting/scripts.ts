import type { PageState, ScriptResult, ServerMessage } from "../../shared/protocol/messages.ts";
import type { ScriptOptions } from "../../shared/protocol/tool-messages.ts";
import { failureOf } from "../faults.ts";
import type { Author, EditHistory } from "../store/edit-history.ts";
import type { Store } from "../store/store.ts";
import type { Turns } from "../store/turns.ts";
import { describeEffect, type Effect } from "./effects.ts";
import type { ClientDescription, ScriptOutcome } from "./runner-messages.ts";
import type { Supervisor } from "./supervisor.ts";
import type { Transcript } from "./transcript.ts";

export type Announcement = Extract<ServerMessage, { type: "notice" | "info" | "page" }>;

export interface Sender {
  readonly author: Author;
  readonly user: string;
  /** Scripts read and change it. A page sends its own afresh with each script. */
  page: PageState;
  tell(announcement: Announcement): void;
}

export const untouchedPage: PageState = { scale: 1, selection: [], enableMoving: true };

/** The world outside the model, as far as scripts reach it. */
export interface Surroundings {
  clients(): readonly ClientDescription[];
  /** To one client, or else to all. */
  announce(announcement: Announcement, client: number | null): void;
  /** Answers how to take it back. */
  listenOn(port: number): Promise<() => void>;
}

interface Parts {
  readonly store: Store;
  readonly history: EditHistory;
  readonly editTurns: Turns;
  readonly supervisor: Supervisor;
  readonly transcript: Transcript;
  readonly surroundings: Surroundings;
}

/** Runs each script as a transaction: its turn, the runner, the commit, then its effects. */
export class Scripts {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Never rejects. When it answers, the script's changes are on disk and on their way to every client. */
  run(script: string, sender: Sender, options: ScriptOptions = {}): Promise<ScriptResult> {
    return this.#parts.editTurns.take(() => this.runInTurn(script, sender, options));
  }

  /** For a caller that has the turn already. */
  async runInTurn(script: string, sender: Sender, options: ScriptOptions = {}): Promise<ScriptResult> {
    const { store, supervisor, surroundings, transcript } = this.#parts;
    const { user, author, page } = sender;
    try {
      const request = { ...options, script, user, author, page, firstFreeId: store.firstFreeId };
      const outcome = await supervisor.run(request, surroundings.clients());
      const { result, changes, effects } = outcome;
      store.spendIdsBelow(outcome.firstFreeId);
      if (options.preview)
        return result.ok ? { ...result, preview: { changes, effects: effects.map(describeEffect) } } : result;
      if (effects.some(({ name }) => name === "clearTranscript")) transcript.clear();
      if (result.transcript) transcript.write(result.transcript);
      if (result.ok) await this.#commit(outcome, sender);
      return result;
    } catch (error) {
      // No single send is to blame for these, so they point at the script as a whole.
      return { ok: false, error: { line: 1, column: 1, ...failureOf(error).error } };
    }
  }

  async #commit({ changes, effects, page }: ScriptOutcome, sender: Sender): Promise<void> {
    const { history, supervisor, surroundings } = this.#parts;
    const takeBacks: (() => void)[] = [];
    try {
      // A port may be in use, so it is opened while the script can still fail as a whole.
      for (const effect of effects) {
        if (effect.name === "listen") takeBacks.push(await surroundings.listenOn(effect.port));
      }
      history.commit(sender.author, changes);
    } catch (error) {
      supervisor.rollBackLastScript();
      for (const takeBack of takeBacks) takeBack();
      throw error;
    }
    sender.page = page;
    let hasChangedAnything = changes.length > 0 || takeBacks.length > 0;
    for (const effect of effects) {
      try {
        this.#perform(effect, sender);
      } catch (error) {
        // A failure promises that nothing changed. Past that point, the sender gets a notice instead.
        if (!hasChangedAnything) throw error;
        sender.tell({ type: "notice", text: failureOf(error).error.message });
      }
      hasChangedAnything ||= effect.name === "revert";
    }
  }

  #perform(effect: Effect, sender: Sender): void {
    const { store, history, surroundings } = this.#parts;
    switch (effect.name) {
      case "revert":
        history.revert(sender.author, effect.direction);
        break;
      case "page":
        sender.tell({ type: "page", command: effect.command });
        break;
      case "notice":
        surroundings.announce({ type: "notice", text: effect.text }, null);
        break;
      case "info": {
        const element = store.model.get("element", effect.element);
        if (element) surroundings.announce({ type: "info", element }, effect.client);
        break;
      }
    }
  }
}
