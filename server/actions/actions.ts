import type { Scripts } from "../scripting/scripts.ts";
import type { Transcript } from "../scripting/transcript.ts";
import type { Service } from "../session/session-manager.ts";
import type { Store } from "../store/store.ts";
import type { Task } from "./task.ts";

interface Parts {
  readonly store: Store;
  readonly scripts: Scripts;
  readonly transcript: Transcript;
  readonly tasks: Readonly<Record<string, Task>>;
}

/** Follows the run records. */
export class Actions implements Service {
  constructor(readonly parts: Parts) {}

  start(): void {}
}
