import type { RunRecord } from "../../shared/model/action-records.ts";

const key = "webhmi:dismissed-runs";
const mostKept = 200;
/** A page that opens later than this after a failure does not show it. */
const newsMs = 86_400_000;
const openedAt = Date.now();

// Runs are known by their end too, since ids repeat from server to server.
const nameOf = ({ id, endedAt }: RunRecord): string => `${id}@${endedAt}`;
let dismissed: string[] = [];

try {
  dismissed = localStorage.getItem(key)?.split(" ") ?? [];
} catch {
  // Where storage is forbidden, dismissals last until a reload.
}

export function isDismissed(run: RunRecord): boolean {
  return dismissed.includes(nameOf(run)) || (run.endedAt ?? openedAt) < openedAt - newsMs;
}

export function dismiss(run: RunRecord): void {
  dismissed = [...dismissed, nameOf(run)].slice(-mostKept);
  try {
    localStorage.setItem(key, dismissed.join(" "));
  } catch {
    // As above.
  }
}
