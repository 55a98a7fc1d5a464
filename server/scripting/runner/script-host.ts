import { inspect } from "node:util";
import type { Change } from "../../../shared/model/changes.ts";
import type { Contents, Id } from "../../../shared/model/records.ts";
import { Replica } from "../../../shared/model/replica.ts";
import { codeIdOf } from "../../../shared/syntax/definitions.ts";
import type { Outsiders } from "../../smalltalk/image/image.ts";
import { type Attempt, type Evaluation, Smalltalk } from "../../smalltalk/smalltalk.ts";
import { hmiPackage } from "../hmi-package.ts";
import { outsidersOf } from "../primitives/outsiders.ts";
import { Stage } from "../primitives/stage.ts";
import type { News, RunnerSettings, ScriptOutcome, ScriptRequest } from "../runner-messages.ts";
import { recordChangesFor } from "./code-records.ts";
import { Placement } from "./placement.ts";
import { registrationChangesFor } from "./registrations.ts";
import { Transaction } from "./transaction.ts";
import { TranscriptBuffer } from "./transcript-buffer.ts";

/** A Smalltalk over a replica of the records. The replica changes only by news, never by a script. */
export class ScriptHost {
  readonly #replica: Replica;
  readonly #settings: RunnerSettings;
  readonly #smalltalk: Smalltalk;
  readonly #stage: Stage;
  readonly #placement = new Placement();
  readonly #transcript = new TranscriptBuffer();
  readonly #bugs: string[] = [];
  /** The ids that the last script drew. The next news shows which of them came to be. */
  #drawnIds: Id[] = [];

  constructor(settings: RunnerSettings, contents: Contents) {
    this.#settings = settings;
    this.#replica = new Replica(contents);
    this.#stage = new Stage(this.#replica, settings.session);
    this.#smalltalk = Smalltalk.boot({
      packages: [hmiPackage(this.#stage)],
      definitions: Array.from(this.#replica.all("code"), ({ definition }) => definition),
      safeMode: settings.safeMode,
      onTranscript: (text) => this.#transcript.write(text),
      onInternalError: (error) => this.#bugs.push(inspect(error)),
    });
  }

  get outsiders(): Outsiders {
    return outsidersOf(this.#stage);
  }

  get warnings(): string[] {
    return this.#smalltalk.problems.map(
      ({ definition, message }) =>
        `The stored ${definition.kind} ${codeIdOf(definition)} has a fault. ${message}`,
    );
  }

  hear({ changes, clients }: News): void {
    const perhapsGone = this.#drawnIds;
    this.#drawnIds = [];
    for (const change of changes) {
      this.#replica.apply(change);
      this.#notice(change);
      if (change.op === "remove" && (change.kind === "element" || change.kind === "link"))
        perhapsGone.push(change.id);
    }
    this.#stage.release(perhapsGone);
    this.#stage.clients = clients ?? this.#stage.clients;
  }

  begin(request: ScriptRequest): Attempt<ScriptOutcome> {
    this.#placement.refreshIfStale(this.#replica);
    const transaction = new Transaction(this.#replica, this.#placement, request, (change) =>
      this.#notice(change),
    );
    this.#stage.enter(transaction);
    if (request.preview) this.#stage.lendRandom();
    const { user: workspace, preview, answer, receiver } = request;
    const options = { workspace, timeoutMs: this.#settings.timeoutMs, preview, answer, receiver };
    const { run, finish } = this.#smalltalk.begin(request.script, options);
    return {
      run,
      finish: () => ({ ...this.#outcomeOf(finish(), transaction, request), bugs: this.#bugs.splice(0) }),
    };
  }

  #notice(change: Change): void {
    this.#placement.notice(this.#stage.model, change);
    this.#stage.notice(change);
  }

  #outcomeOf(
    evaluation: Evaluation,
    transaction: Transaction,
    request: ScriptRequest,
  ): Omit<ScriptOutcome, "bugs"> {
    this.#stage.leave();
    const { page, firstFreeId } = transaction;
    this.#drawnIds = Array.from(
      { length: firstFreeId - request.firstFreeId },
      (_, index) => request.firstFreeId + index,
    );
    const written = this.#transcript.take();
    const transcript = written ? { transcript: written } : {};
    // The survey holds spots that this script claimed, and a time-out may have struck in the middle of one.
    const hasPlaced = transaction.changes.length > 0 || this.#drawnIds.length > 0;
    if (hasPlaced && (!evaluation.ok || request.preview)) this.#placement.forget();
    if (!evaluation.ok)
      return { result: { ...evaluation, ...transcript }, changes: [], effects: [], page, firstFreeId };
    const { printed, codeChanges, ...extras } = evaluation;
    const changes = [
      ...transaction.changes,
      ...recordChangesFor(codeChanges, this.#replica, request),
      ...registrationChangesFor(codeChanges, this.#replica, transaction.model),
    ];
    const { effects } = transaction;
    return {
      result: { ...extras, value: printed, ...transcript },
      changes,
      effects,
      page,
      firstFreeId,
    };
  }

  /** The last script succeeded here, but the server could not commit it. */
  rollBack(): void {
    this.#smalltalk.rollBackCodeChanges();
    this.#placement.forget();
  }
}
