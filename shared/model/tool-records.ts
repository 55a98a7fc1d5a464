/** The records behind the admin's tools. Viewers never get them. */
import type { Definition } from "../syntax/definitions.ts";

/** A user's class or method. Its id reads `Pump`, `Pump>>start` or `Pump class>>named:`. */
export interface CodeRecord {
  readonly id: string;
  readonly definition: Definition;
}

/** One entry of the change log. Ids rise by one. A class whose name differs before and after was renamed. */
export interface CodeChangeRecord {
  readonly id: number;
  /** The entries that one script made have the same number here. */
  readonly batch: number;
  /** The size of all entries before this one, dropped or not, so that the log's size is one subtraction. */
  readonly offset: number;
  /** The id of the code record. */
  readonly target: string;
  /** Null where there was, or is, no such record. */
  readonly before: Definition | null;
  readonly after: Definition | null;
  /** In epoch milliseconds. */
  readonly time: number;
  readonly user: string;
  /** Which of the user's pages or programs sent the script. */
  readonly author: string;
}

/** One tab of the workspace. */
export interface WorkspaceRecord {
  readonly id: string;
  readonly name: string;
  readonly text: string;
  /** Rises with each change of the text, so that a page can tell whether it has seen the latest. */
  readonly revision: number;
  /** Tabs are shown in this order. */
  readonly rank: number;
  /** Null while the tab is open. A tab that was closed later has a higher one. */
  readonly closing: number | null;
}

/** A setting that is not at its default. */
export interface SettingRecord {
  readonly id: string;
  readonly value: number | string | boolean;
}

/** A category of session handlers that a user made. Its id is its name. */
export interface SessionCategoryRecord {
  readonly id: string;
  readonly after: string;
  /** The order in which the categories were made. */
  readonly rank: number;
}

export interface HandlerResult {
  readonly event: "startup" | "shutdown";
  readonly time: number;
  readonly error: string | null;
}

/** A user's session handler, by its `handledId`. The object itself is in the image. */
export interface SessionHandlerRecord {
  readonly id: string;
  /** Makes the handler anew if a crash came before the image had it. */
  readonly className: string;
  readonly category: string;
  readonly priority: number;
  /** The order of registration. */
  readonly rank: number;
  readonly lastResult: HandlerResult | null;
}

/** How the last save of the image went. There is at most one, with the id 0. */
export interface SaveRecord {
  readonly id: number;
  readonly time: number;
  readonly objects: number;
  readonly warnings: readonly string[];
  readonly error: string | null;
}
