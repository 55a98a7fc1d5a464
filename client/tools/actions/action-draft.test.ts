import { expect, test } from "vitest";
import { Replica } from "../../../shared/model/replica.ts";
import { draftOf, newRow, scriptOf } from "./action-draft.ts";
import { faultIn } from "./draft-faults.ts";

const block = (source) => ({ source, captured: "", capturedNames: [] });

test("a stored action becomes rows, and the rows the script that a person would write", () => {
  const draft = draftOf({
    id: "Ann's",
    edition: "1",
    steps: [
      { kind: "do", label: "Off", block: block("[ (WebHMIElement named: 'O''Hare') state: 'off' ]") },
      { kind: "wait", label: "Wait 1 min", milliseconds: 60_000 },
      { kind: "until", label: "Wait for a condition", block: block("[true]"), milliseconds: 250 },
    ],
    onFailure: block("[ :why | why ]"),
  });
  expect(draft.rows[0]).toMatchObject({ kind: "switch", element: "O'Hare", state: "off" });
  expect(scriptOf({ ...draft, name: "New" }, true)).toBe(`(WebHMIAction named: 'Ann''s') remove.
(WebHMIAction named: 'New')
    step: 'Off' do: [ (WebHMIElement named: 'O''Hare') state: 'off' ];
    wait: 1 minute;
    waitUntil: [ true ] timeout: 0.25 seconds;
    onFailure: [ :why | why ];
    start`);
});

test.each([
  ["code", { code: "1 ]. [ 2" }, "code"],
  ["code", { code: "1 ] value: [ 2" }, "code"],
  ["code", { code: "'open" }, "code"],
  ["wait", { amount: "" }, "amount"],
  ["wait", { amount: "-1" }, "amount"],
  ["wait", { amount: "1,5" }, undefined],
  ["switch", { element: "gone" }, "element"],
])("a %s row with %o has its fault in %s", (kind, fields, field) => {
  expect(faultIn(newRow(kind, fields), new Replica())?.field).toBe(field);
});
