import type { Definition } from "../syntax/definitions.ts";
import type { Role } from "./messages.ts";

/** `GET` and `POST /api/session`. The role is null for someone who may not even watch. */
export interface SessionAnswer {
  readonly ok: true;
  readonly role: Role | null;
}

/** `GET /api/icons`: paths such as `img/router-on.svg`. */
export interface IconsAnswer {
  readonly ok: true;
  readonly icons: readonly string[];
}

/** `POST /api/icons?name=FILE`. The path differs from the name where another image has it. */
export interface UploadAnswer {
  readonly ok: true;
  readonly path: string;
}

/** `GET /api/library`: the classes and methods that ship with the program. */
export interface LibraryAnswer {
  readonly ok: true;
  readonly definitions: readonly Definition[];
}

export type ImportMode = "merge" | "replace";

/** `POST /api/import?name=FILE`. */
export interface ImportAnswer {
  readonly ok: true;
  /** How many the file holds. */
  readonly elements: number;
  readonly links: number;
  /** How many of those were new to the map. */
  readonly added: { readonly elements: number; readonly links: number };
  readonly warnings: readonly string[];
}
