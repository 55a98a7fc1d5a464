import { limits } from "../../../shared/limits.ts";
import type { WorkspaceRecord } from "../../../shared/model/tool-records.ts";
import {
  closedTabs,
  freeTabName,
  openTabs,
  tooLong,
  tooManyTabs,
} from "../../../shared/model/workspace-tabs.ts";
import { Refusal } from "../../../shared/refusal.ts";
import { quote } from "../../../shared/syntax/literals.ts";
import type { Transaction } from "./transaction.ts";

function checkedName(given: string): string {
  const name = given.trim();
  if (name !== "" && name.length <= limits.tabNameCharacters && !/\p{Cc}/u.test(name)) return name;
  throw new Refusal(
    "InvalidValue",
    `A tab's name is one line of 1 to ${limits.tabNameCharacters} characters.`,
  );
}

/** The workspace's tabs, as one script reads and changes them. */
export class WorkspaceTabs {
  constructor(private readonly transaction: Transaction) {}

  get all(): WorkspaceRecord[] {
    return [...this.transaction.model.all("workspace")];
  }

  named(name: string): WorkspaceRecord {
    const tab = this.#find(name);
    if (tab) return tab;
    const shown = quote(name.slice(0, limits.tabNameCharacters));
    throw new Refusal("NotFound", `No tab is named ${shown}. WebHMIWorkspace tabNames lists them.`);
  }

  put(name: string, text: string): void {
    this.#write(
      this.#find(name.trim()) ?? this.#blank(`tab-${this.transaction.newId()}`, checkedName(name)),
      text,
    );
  }

  /** Answers false if the page has not seen the tab's latest text. */
  save(id: string, name: string, text: string, revision: number): boolean {
    const tab = this.transaction.model.get("workspace", id);
    if (tab && tab.revision !== revision) return false;
    if (!/^[\w-]{1,64}$/.test(id))
      throw new Refusal("InvalidValue", "A tab's id is 1 to 64 letters, digits or hyphens.");
    this.#write(tab ?? { ...this.#blank(id, freeTabName(checkedName(name), this.all)), revision }, text);
    return true;
  }

  rename(tab: WorkspaceRecord, given: string): void {
    const name = checkedName(given);
    const namesake = this.#find(name);
    if (namesake && namesake.id !== tab.id) {
      const which = namesake.closing === null ? "Another tab" : "A closed tab";
      throw new Refusal("NameTaken", `${which} is named ${quote(name)}. Choose another name.`);
    }
    this.transaction.set("workspace", tab.id, { name });
  }

  close(tab: WorkspaceRecord): void {
    if (tab.closing !== null) return;
    const closing = (closedTabs(this.all)[0]?.closing ?? 0) + 1;
    if (tab.text.trim() === "") this.transaction.remove("workspace", tab.id);
    else this.transaction.set("workspace", tab.id, { closing });
    for (const { id } of closedTabs(this.all).slice(limits.closedTabs))
      this.transaction.remove("workspace", id);
  }

  reopen(tab: WorkspaceRecord): void {
    if (tab.closing === null) return;
    this.#requireRoom();
    this.transaction.set("workspace", tab.id, { closing: null });
  }

  #find(name: string): WorkspaceRecord | undefined {
    return this.all.find((tab) => tab.name === name);
  }

  #blank(id: string, name: string): WorkspaceRecord {
    this.#requireRoom();
    const rank = Math.max(0, ...this.all.map((tab) => tab.rank)) + 1;
    return { id, name, text: "", revision: 0, rank, closing: null };
  }

  #write(tab: WorkspaceRecord, text: string): void {
    if (text.length > limits.tabCharacters) throw new Refusal("InvalidValue", tooLong());
    this.reopen(tab);
    const written = { text: text.replace(/\r\n?/g, "\n"), revision: tab.revision + 1, closing: null };
    this.transaction.put("workspace", { ...tab, ...written });
  }

  #requireRoom(): void {
    if (openTabs(this.all).length >= limits.openTabs) throw new Refusal("InvalidValue", tooManyTabs);
  }
}
