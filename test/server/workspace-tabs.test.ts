import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { connectionLost, failure } from "../../client/connection/http.ts";
import { Emitter } from "../../client/state/emitter.ts";
import { Tabs } from "../../client/tools/workspace/tabs.ts";
import { ScriptHost } from "../../server/scripting/runner/script-host.ts";
import { untouchedPage } from "../../server/scripting/scripts.ts";
import { limits } from "../../shared/limits.ts";
import { Replica } from "../../shared/model/replica.ts";

const host = new ScriptHost({ timeoutMs: 10_000, safeMode: false }, {});
const model = new Replica();
let changed = new Emitter();
let firstFreeId = 1;

function commit(changes) {
  host.hear({ changes });
  for (const change of changes) model.apply(change);
  changed.emit(changes);
}

function run(script) {
  const attempt = host.begin({ script, user: "admin", page: untouchedPage, firstFreeId });
  attempt.run();
  const outcome = attempt.finish();
  firstFreeId = outcome.firstFreeId;
  commit(outcome.changes);
  return outcome.result.ok ? outcome.result : { ...outcome.result, value: outcome.result.error.class };
}

const answer = (message) => run(`WebHMIWorkspace ${message}`).value;
const settle = () => vi.advanceTimersByTimeAsync(5000);

/** A page's tabs. A script takes a moment to arrive. */
function openPage(deliver = run, drafts = []) {
  const evaluate = (script) => new Promise((resolve) => setTimeout(() => resolve(deliver(script)), 20));
  const tabs = new Tabs({ model, changed }, evaluate);
  tabs.start(drafts);
  return tabs;
}

beforeEach(() => {
  vi.useFakeTimers();
  changed = new Emitter();
  commit(Array.from(model.all("workspace"), ({ id }) => ({ op: "remove", kind: "workspace", id })));
  answer("at: 'Notes' put: 'one two'");
});
afterEach(() => vi.useRealTimers());

test("scripts rename, close and reopen tabs, and only an empty one is gone for good", () => {
  answer("at: 'Empty' put: ''; rename: 'Notes' to: ' Plan '; close: 'Plan'; close: 'Empty'");
  expect([answer("tabNames"), answer("closedTabNames")]).toEqual(["#()", "#('Plan')"]);
  expect(answer("reopen: 'Plan'; at: 'Plan'")).toBe("'one two'");
});

test.each([
  ["at: 'Other'", "NotFound"],
  ["at: 'B' put: 'b'; rename: 'B' to: 'Notes'", "NameTaken"],
  ["rename: 'Notes' to: ' '", "InvalidValue"],
  [`at: 'Notes' put: (String new: ${limits.tabCharacters + 1} withAll: $a)`, "InvalidValue"],
  [
    `yourself. 1 to: ${limits.openTabs} do: [ :i | WebHMIWorkspace at: i printString put: '' ]`,
    "InvalidValue",
  ],
])("%s is refused, and changes nothing", (message, errorClass) => {
  expect(answer(message)).toBe(errorClass);
  expect([...model.all("workspace")]).toMatchObject([{ name: "Notes", text: "one two" }]);
});

test("only the latest closed tabs are kept", () => {
  run(
    `0 to: ${limits.closedTabs} do: [ :i | WebHMIWorkspace at: i printString put: 'x'; close: i printString ]`,
  );
  expect(answer("closedTabNames last")).toBe("'1'");
});

test("two pages that type at once both keep every key", async () => {
  const [[ada], [bob]] = [openPage().open, openPage().open];
  for (const key of "0123456789") {
    ada.type(ada.text.replace(" ", `${key} `));
    bob.type(bob.text + key);
    await vi.advanceTimersByTimeAsync(240);
  }
  expect(ada.text).toMatch(/two0/);
  await settle();
  expect([ada.text, bob.text]).toEqual(Array(2).fill("one0123456789 two0123456789"));
});

test("a save whose answer was lost is not applied twice", async () => {
  const tabs = openPage((script) => run(script) && failure(connectionLost, "Lost."));
  const [tab] = tabs.open;
  tab.type("one two three");
  await vi.advanceTimersByTimeAsync(260);
  tab.type("one two three four");
  await settle();
  expect([answer("at: 'Notes'"), tabs.drafts]).toEqual(["'one two three four'", []]);
});

test("typing in a tab that someone closes brings it back", async () => {
  const [tab] = openPage().open;
  tab.type("one two three");
  answer("close: 'Notes'");
  await settle();
  expect([answer("tabNames"), answer("at: 'Notes'")]).toEqual(["#('Notes')", "'one two three'"]);
});

test("a text past the limit stays a draft and says why, until it is cut down", async () => {
  const tabs = openPage();
  const [tab] = tabs.open;
  tab.type("x".repeat(limits.tabCharacters + 1));
  await settle();
  expect([tab.problem, tabs.drafts.length]).toEqual([expect.stringContaining("at most 200,000"), 1]);
  tab.type("x");
  await settle();
  expect([tab.problem, answer("at: 'Notes'")]).toEqual([undefined, "'x'"]);
});
