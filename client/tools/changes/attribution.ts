import type { CodeChangeRecord } from "../../../shared/model/tool-records.ts";
import { author as thisPage } from "../../connection/author.ts";
import { timeOfDay } from "../../state/readings.ts";

const calendar = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

/** Admins may share one user name, so it also tells where the script came from. */
export function whoMade({ user, author }: CodeChangeRecord): string {
  if (author === `${user}/${thisPage}`) return "You";
  if (author.startsWith(`${user}/`)) return `${user} (${author.slice(user.length + 1, user.length + 9)})`;
  return author.startsWith(user) ? author : `${user} (${author})`;
}

export function whenMade({ time }: CodeChangeRecord): string {
  const day = calendar.format(time);
  return day === calendar.format(Date.now()) ? timeOfDay(time) : `${day}, ${timeOfDay(time)}`;
}
