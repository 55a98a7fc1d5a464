import type { Id, State } from "../../shared/model/records.ts";
import type { Transcript } from "../scripting/transcript.ts";
import type { Service } from "../session/session-manager.ts";
import type { Store } from "../store/store.ts";
import type { Credentials } from "./credentials.ts";

interface Parts {
  readonly store: Store;
  readonly credentials: Credentials;
  readonly transcript: Transcript;
  readonly notice: (text: string) => void;
}

/** Follows the binding records. */
export class Devices implements Service {
  constructor(readonly parts: Parts) {}

  start(): void {}

  stop(): void {}

  command(_element: Id, _state: State): void {}
}
