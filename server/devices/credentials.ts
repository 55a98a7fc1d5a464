import type { Service } from "../session/session-manager.ts";
import type { Store } from "../store/store.ts";

/** The secrets that drivers sign in with, by name. */
export class Credentials implements Service {
  constructor(
    readonly path: string,
    readonly store: Store,
  ) {}

  start(): void {}

  secretsOf(_name: string): Readonly<Record<string, string>> {
    return {};
  }
}
