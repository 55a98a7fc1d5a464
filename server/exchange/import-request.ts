import type { Change } from "../../shared/model/changes.ts";
import type { ElementRecord, Id, LinkRecord } from "../../shared/model/records.ts";
import type { ImportAnswer, ImportMode } from "../../shared/protocol/answers.ts";

export type ExistingElement = Pick<ElementRecord, "id" | "name" | "x" | "y"> & {
  readonly isBare?: boolean;
  readonly isBound?: boolean;
};
export type ExistingLink = Pick<LinkRecord, "id" | "from" | "to" | "label">;

/** What a plan needs to know of a map. */
export interface Network {
  readonly elements: readonly ExistingElement[];
  readonly links: readonly ExistingLink[];
}

export interface ImportRequest {
  /** The file's name, for messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly mode: ImportMode;
  readonly existing: Network;
  readonly firstFreeId: Id;
  /** The plan of a dry run has a preview in place of changes. */
  readonly isDryRun?: boolean;
}

export interface ImportPlan {
  readonly changes: Change[];
  readonly answer: ImportAnswer;
}
