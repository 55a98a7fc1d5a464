import { targetOf } from "../../../shared/model/changes.ts";
import type { Preview } from "../../../shared/protocol/tool-messages.ts";

const verbs: Readonly<Record<string, string>> = { add: "add", remove: "remove" };
const nouns: Readonly<Record<string, string>> = { element: "element", link: "link", code: "definition" };

/** What a script would do, in a few words; empty if that is nothing. */
export function summaryOf({ changes, effects }: Preview): string {
  const targets = new Map<string, Set<unknown>>();
  for (const change of changes) {
    // The change log only follows the code.
    if (change.kind === "codeChange") continue;
    const key = `${verbs[change.op] ?? "change"} ${nouns[change.kind] ?? "setting"}`;
    targets.set(key, (targets.get(key) ?? new Set()).add(targetOf(change)));
  }
  const counted = Array.from(
    targets,
    ([key, { size }]) => `${key.replace(" ", ` ${size} `)}${size > 1 ? "s" : ""}`,
  );
  const worded = [...new Set(effects)].map((effect) => effect.charAt(0).toLowerCase() + effect.slice(1));
  return new Intl.ListFormat("en-GB").format([...counted, ...worded]);
}
