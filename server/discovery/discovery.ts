import type { Task } from "../actions/task.ts";
import type { Credentials } from "../devices/credentials.ts";
import type { EditHistory } from "../store/edit-history.ts";
import type { Store } from "../store/store.ts";
import type { Turns } from "../store/turns.ts";

interface Parts {
  readonly store: Store;
  readonly history: EditHistory;
  readonly editTurns: Turns;
  readonly credentials: Credentials;
}

export function discoveryTask(_parts: Parts): Task {
  return async () => "";
}
