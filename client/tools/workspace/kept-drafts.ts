import { author } from "../../connection/author.ts";
import { Remembered } from "../remembered.ts";
import { firstText } from "./first-text.ts";
import type { Draft } from "./tab.ts";
import { firstTab } from "./tabs.ts";

const prefix = "workspace-drafts:";

function draftsIn(json: string | undefined): Draft[] {
  try {
    return (JSON.parse(json ?? "[]") as Draft[]).filter(({ id, name, text, base }) =>
      [id, name, text, base.text].every((each) => typeof each === "string"),
    );
  } catch {
    return [];
  }
}

/** Typing that the server does not have yet, in this browser's storage. Each page writes under a key of its own. */
export class KeptDrafts {
  readonly #own = new Remembered(prefix + author);
  /** Where the workspace kept its one text before it had tabs. */
  readonly #single = new Remembered("workspace");
  #inherited = [this.#single, ...Remembered.allUnder(prefix)];

  /** What this page, or one that is gone, left unsaved. */
  read(serverHasTabs: boolean): Draft[] {
    const drafts = Remembered.allUnder(prefix).flatMap((each) => draftsIn(each.read()));
    const text = this.#single.read();
    if (!text || text === firstText) return drafts;
    const ownTab = {
      id: `kept-${author.slice(0, 12)}`,
      name: "From this browser",
      base: { text: "", revision: 0 },
    };
    return [{ ...(serverHasTabs ? ownTab : firstTab), text }, ...drafts];
  }

  /** Answers false where storage is full or forbidden. */
  write(drafts: readonly Draft[]): boolean {
    if (drafts.length === 0) this.#own.forget();
    else if (!this.#own.write(JSON.stringify(drafts))) return false;
    for (const each of this.#inherited) if (each.name !== this.#own.name) each.forget();
    this.#inherited = [];
    return true;
  }
}
