import { limits } from "../../../shared/limits.ts";
import type { WorkspaceRecord } from "../../../shared/model/tool-records.ts";
import { closedTabs, freeTabName, openTabs } from "../../../shared/model/workspace-tabs.ts";
import { Emitter } from "../../state/emitter.ts";
import type { ToolRecords } from "../state/tool-records.ts";
import type { Evaluate } from "../tool.ts";
import { firstText } from "./first-text.ts";
import { type Draft, Tab, type TabOwner } from "./tab.ts";

const defaultName = "Scratch";

const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("-");

/** The same on every page, so that two admins who start on a new server type in one tab. */
export const firstTab: Draft = {
  id: "first",
  name: defaultName,
  text: firstText,
  base: { text: firstText, revision: 0 },
};

/** The tabs on this page: the server's open ones, and any with text that the server lacks. */
export class Tabs implements TabOwner {
  readonly changed = new Emitter();
  /** A text could not be merged, and went into a new tab. */
  readonly rescued = new Emitter<{ readonly from: Tab; readonly to: Tab }>();
  readonly evaluate: Evaluate;
  readonly #records: Pick<ToolRecords, "model" | "changed">;
  readonly #tabs = new Map<string, Tab>();
  /** Those that the server has never had, and so cannot have closed. */
  readonly #new = new Set<Tab>();

  constructor(records: Pick<ToolRecords, "model" | "changed">, evaluate: Evaluate) {
    this.#records = records;
    this.evaluate = evaluate;
  }

  /** From left to right. */
  get open(): Tab[] {
    const rankOf = ({ id }: Tab): number => this.recordOf(id)?.rank ?? Number.MAX_SAFE_INTEGER;
    return [...this.#tabs.values()].sort((a, b) => rankOf(a) - rankOf(b));
  }

  get closed(): WorkspaceRecord[] {
    return closedTabs(this.#all).filter(({ id }) => !this.#tabs.has(id));
  }

  get drafts(): Draft[] {
    return this.open.flatMap(({ draft }) => draft ?? []);
  }

  /** Follows the server from now on, beginning with what earlier pages left unsaved. */
  start(drafts: readonly Draft[]): void {
    for (const draft of drafts) {
      const twin = this.#tabs.get(draft.id);
      if (!twin) this.#adopt(draft);
      else if (twin.text !== draft.text) this.add(draft.name, draft.text);
    }
    if (this.#all.length + this.#tabs.size === 0) this.#adopt(firstTab);
    this.#records.changed.listen((changes) => {
      if (changes?.some(({ kind }) => kind === "workspace") ?? true) this.#catchUp();
      // A snapshot means that the server is back.
      if (!changes) for (const tab of this.open) if (tab.draft) void tab.save();
    });
    this.#catchUp();
  }

  add(name = defaultName, text = ""): Tab {
    const free = freeTabName(name, [...this.#all, ...this.open]);
    const tab = this.#adopt({ id: randomId(), name: free, text, base: { text: "", revision: 0 } });
    // Tabs get their places as they are saved, and this one belongs after any that is still waiting.
    for (const each of this.#new) void each.save();
    this.notify();
    return tab;
  }

  recordOf(id: string): WorkspaceRecord | undefined {
    return this.#records.model.get("workspace", id);
  }

  notify(): void {
    for (const tab of this.open) {
      const record = this.recordOf(tab.id);
      if (record) this.#new.delete(tab);
      if (record?.closing !== null && !tab.draft && !this.#new.has(tab)) this.#tabs.delete(tab.id);
    }
    this.changed.emit();
  }

  rescue(from: Tab, text: string): void {
    const suffix = " (conflict)";
    const to = this.add(from.name.slice(0, limits.tabNameCharacters - suffix.length) + suffix, text);
    this.rescued.emit({ from, to });
  }

  get #all(): WorkspaceRecord[] {
    return [...this.#records.model.all("workspace")];
  }

  #adopt(draft: Draft): Tab {
    const tab = new Tab(draft, this);
    this.#tabs.set(tab.id, tab);
    if (draft.base.revision === 0) this.#new.add(tab);
    return tab;
  }

  #catchUp(): void {
    for (const record of openTabs(this.#all))
      if (!this.#tabs.has(record.id)) this.#adopt({ ...record, base: record });
    for (const tab of this.open) tab.catchUp();
    this.notify();
  }
}
