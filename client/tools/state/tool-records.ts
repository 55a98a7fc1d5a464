import type { Change } from "../../../shared/model/changes.ts";
import { Replica } from "../../../shared/model/replica.ts";
import type { ServerMessage } from "../../../shared/protocol/messages.ts";
import { TranscriptLog } from "../../../shared/text/transcript-log.ts";
import type { Connection } from "../../connection/connection.ts";
import { Emitter } from "../../state/emitter.ts";

/** The page's replica of the records that only admins get, and of the Transcript. */
export class ToolRecords {
  /** Tells the changes, or undefined when a snapshot has taken the place of every record. */
  readonly changed = new Emitter<readonly Change[] | undefined>();
  readonly transcript = new TranscriptLog();
  readonly transcriptChanged = new Emitter();
  readonly #connection: Connection;
  #model = new Replica();
  #loaded: Promise<void> | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  get model(): Replica {
    return this.#model;
  }

  /** Starts to follow the server, and settles with the first snapshot. */
  load(): Promise<void> {
    this.#loaded ??= new Promise((resolve) => {
      this.changed.listen(() => resolve());
      this.#connection.received.listen((message) => this.#receive(message));
      this.#connection.request({ type: "openTools" });
    });
    return this.#loaded;
  }

  #receive(message: ServerMessage): void {
    switch (message.type) {
      // The map's snapshot follows every gap, and so these records may have missed something too.
      case "snapshot":
        this.#connection.request({ type: "openTools" });
        break;
      case "toolSnapshot":
        this.#model = new Replica(message.contents);
        this.transcript.clear();
        for (const entry of message.transcript) this.transcript.add(entry);
        this.changed.emit(undefined);
        this.transcriptChanged.emit();
        break;
      case "toolChanges":
        for (const change of message.changes) this.#model.apply(change);
        this.changed.emit(message.changes);
        break;
      case "transcript":
        this.transcript.add(message.entry);
        this.transcriptChanged.emit();
        break;
      case "transcriptCleared":
        this.transcript.clear();
        this.transcriptChanged.emit();
    }
  }
}
