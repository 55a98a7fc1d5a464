import { expect, test } from "vitest";
import { limits } from "../../../shared/limits.ts";
import { Replica } from "../../../shared/model/replica.ts";
import { appendToLog } from "./appending.ts";

function logged(log, count, source = "m ^ 1") {
  const after = { kind: "method", className: "A", side: "instance", selector: "m", protocol: "", source };
  const edits = Array.from({ length: count }, () => ({ before: null, after }));
  const changes = appendToLog(edits, log, { user: "ada", author: "page" });
  for (const change of changes) log.apply(change);
  return changes.map((change) => `${change.op} ${change.id ?? change.record.id}`);
}

test("a full log drops its oldest entry for each new one", () => {
  const log = new Replica();
  expect(logged(log, limits.changeLogEntries + 5)).toHaveLength(limits.changeLogEntries);
  expect(logged(log, 1)).toEqual(["remove 6", `add ${limits.changeLogEntries + 6}`]);
  expect(logged(log, 0)).toEqual([]);
});

test("large entries make room by their size, and the newest always stays", () => {
  const log = new Replica();
  const share = (part) => "x".repeat(limits.changeLogCharacters * part);
  logged(log, 2, share(0.4));
  expect(logged(log, 1, share(0.4))).toEqual(["remove 1", "add 3"]);
  expect(logged(log, 1, share(1))).toEqual(["remove 2", "remove 3", "add 4"]);
  expect(logged(log, 1)).toEqual(["remove 4", "add 5"]);
});
