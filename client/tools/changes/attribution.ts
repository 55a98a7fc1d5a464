import type { CodeChangeRecord } from "../../../shared/model/tool-records.ts";
import { author as thisPage } from "../../connection/author.ts";

/** Admins may share one user name, so it also tells where the script came from. */
export function whoMade({ user, author }: CodeChangeRecord): string {
  if (author === `${user}/${thisPage}`) return "You";
  if (author.startsWith(`${user}/`)) return `${user} (${author.slice(user.length + 1, user.length + 9)})`;
  return author.startsWith(user) ? author : `${user} (${author})`;
}
