import { logFault } from "../faults.ts";
import type { Service } from "../session/session-manager.ts";
import { Batch } from "../store/batch.ts";
import type { Store } from "../store/store.ts";
import type {
  ClientDescription,
  News,
  RunnerSettings,
  ScriptOutcome,
  ScriptRequest,
} from "./runner-messages.ts";
import { RunnerProcess } from "./runner-process.ts";

/** The runner stops a script itself; this is for one stuck where it cannot, as inside one huge division. */
export const graceMs = 1500;
/** News normally rides with the next script, so that readings do not keep an idle runner awake. */
const mostNewsHeld = 2000;

/** Keeps a runner alive and its replica current. A runner that dies is rebuilt from the records. */
export class Supervisor implements Service {
  readonly #store: Store;
  readonly #settings: RunnerSettings;
  readonly #news = new Batch();
  #runner: RunnerProcess | undefined;
  #booted: Promise<RunnerProcess> | undefined;
  #toldClients: readonly ClientDescription[] | undefined;
  #isBusy = false;
  #isStopped = false;

  constructor(store: Store, settings: RunnerSettings) {
    this.#store = store;
    this.#settings = settings;
    store.onCommit((commit) => {
      if (!this.#runner) return;
      this.#news.add(commit);
      if (!this.#isBusy && this.#news.size > mostNewsHeld)
        this.#runner.tell({ type: "news", news: this.#takeNews() });
    });
  }

  async start(): Promise<void> {
    await this.ready();
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#runner?.kill("ShuttingDown", "The server stopped during the script.");
    await this.#runner?.ended;
  }

  ready(): Promise<RunnerProcess> {
    this.#booted ??= this.#boot();
    return this.#booted;
  }

  /** One script at a time. `clients` is the same array for as long as nobody comes or goes. */
  async run(request: ScriptRequest, clients: readonly ClientDescription[]): Promise<ScriptOutcome> {
    const runner = await this.ready();
    const news = this.#takeNews(clients === this.#toldClients ? undefined : clients);
    this.#toldClients = clients;
    const { timeoutMs } = this.#settings;
    const overdue = setTimeout(
      () => runner.kill("TimeLimitExceeded", `The script ran past the time limit of ${timeoutMs / 1000} s.`),
      timeoutMs + graceMs,
    );
    this.#isBusy = true;
    try {
      const answer = await runner.ask({ type: "run", news, request });
      if (answer.type !== "outcome") throw new Error(`The runner answered a script with ${answer.type}.`);
      for (const bug of answer.outcome.bugs) logFault("Internal error in a script", bug);
      return answer.outcome;
    } finally {
      clearTimeout(overdue);
      this.#isBusy = false;
    }
  }

  /** For a script that succeeded in the runner, but whose changes the store refused. */
  rollBackLastScript(): void {
    this.#runner?.tell({ type: "rollBack" });
  }

  #takeNews(clients?: readonly ClientDescription[]): News {
    return { changes: this.#news.take().map(({ change }) => change), clients };
  }

  async #boot(): Promise<RunnerProcess> {
    const runner = new RunnerProcess();
    let hasBooted = false;
    this.#runner = runner;
    this.#toldClients = undefined;
    this.#news.take();
    runner.ended.then(() => {
      this.#runner = undefined;
      this.#booted = undefined;
      // One that never booted is tried again only when a script needs it, so that there is no restart loop.
      if (hasBooted && !this.#isStopped) Promise.allSettled([this.ready()]);
    });
    const answer = await runner.ask({
      type: "boot",
      settings: this.#settings,
      contents: this.#store.contents(),
    });
    if (answer.type === "ready") for (const warning of answer.warnings) console.warn(warning);
    hasBooted = true;
    return runner;
  }
}
