import { update } from "../../shared/model/changes.ts";
import type { Model } from "../../shared/model/model.ts";
import type { HandlerResult } from "../../shared/model/tool-records.ts";
import { smalltalk } from "../../shared/syntax/literals.ts";
import { type Scripts, serverSender } from "../scripting/scripts.ts";
import type { Transcript } from "../scripting/transcript.ts";
import type { Store } from "../store/store.ts";
import type { Image } from "./image.ts";
import type { Handlers } from "./session-manager.ts";

export const handlerSender = serverSender("a session handler");

interface Parts {
  readonly store: Store;
  readonly image: Image;
  readonly scripts: Scripts;
  readonly transcript: Transcript;
  readonly safeMode: boolean;
}

/** Runs each of a handler's calls as a script of its own, so one that fails or loops costs the others nothing. */
export class UserHandlers implements Handlers {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get model(): Model {
    return this.#parts.store.model;
  }

  /** A handler that exhausts the runner's memory takes variables back to the last save, so that must be now. */
  async prepareShutdown(): Promise<void> {
    const { image, safeMode } = this.#parts;
    if (!safeMode && this.model.count("sessionHandler") > 0) await image.autosave();
  }

  async tell(id: string, event: HandlerResult["event"], isFinal: boolean): Promise<void> {
    const { store, scripts, transcript, safeMode } = this.#parts;
    const isRegistered = (): boolean => this.model.get("sessionHandler", id) !== undefined;
    if (safeMode || !isRegistered()) return;
    const script = smalltalk`SessionManager default tell: ${id} selector: ${`${event}:`} with: ${isFinal}`;
    const result = await scripts.run(script.text, handlerSender);
    const error = result.ok ? null : `${result.error.class}: ${result.error.message}`;
    if (error) transcript.warn(`The session handler ${id} failed at ${event}. ${error}`);
    if (isRegistered())
      store.commit("reading", [
        update("sessionHandler", id, { lastResult: { event, time: Date.now(), error } }),
      ]);
  }
}
