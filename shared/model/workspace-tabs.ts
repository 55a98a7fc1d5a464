/** What the server and the pages agree on about the workspace's tabs. */
import { limits } from "../limits.ts";
import type { WorkspaceRecord } from "./tool-records.ts";

/** Made when it is needed, since formatting the first number costs a runner a tenth of its start. */
export const tooLong = (): string =>
  `A tab can hold at most ${limits.tabCharacters.toLocaleString("en")} characters. Move some to another tab.`;
export const tooManyTabs = `At most ${limits.openTabs} tabs can be open. Close one first.`;

/** From left to right. */
export function openTabs(tabs: Iterable<WorkspaceRecord>): WorkspaceRecord[] {
  return [...tabs].filter(({ closing }) => closing === null).sort((a, b) => a.rank - b.rank);
}

/** The last closed first. */
export function closedTabs(tabs: Iterable<WorkspaceRecord>): WorkspaceRecord[] {
  return [...tabs]
    .filter(({ closing }) => closing !== null)
    .sort((a, b) => Number(b.closing) - Number(a.closing));
}

/** The wanted name, or else that with the first number that makes it free. */
export function freeTabName(wanted: string, tabs: readonly { readonly name: string }[]): string {
  const taken = new Set(tabs.map(({ name }) => name));
  const stem = wanted.replace(/ \d+$/, "").slice(0, limits.tabNameCharacters - 4);
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}
