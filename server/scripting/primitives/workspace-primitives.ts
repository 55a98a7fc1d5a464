import { closedTabs, openTabs } from "../../../shared/model/workspace-tabs.ts";
import { workspaceOf } from "../../smalltalk/runtime/workspaces.ts";
import {
  fromText,
  type PrimitiveTable,
  toSmallInteger,
  toText,
  type Value,
} from "../../smalltalk/smalltalk.ts";
import { WorkspaceTabs } from "../runner/workspace-tabs.ts";
import type { Stage } from "./stage.ts";

export function primitives(stage: Stage): PrimitiveTable {
  const withTabs = <Result>(use: (tabs: WorkspaceTabs) => Result): Result =>
    stage.write((transaction) => use(new WorkspaceTabs(transaction)));
  const change = (answer: Value, edit: (tabs: WorkspaceTabs) => void): Value => {
    withTabs(edit);
    return answer;
  };
  return {
    "workspace.tabNames": () => openTabs(stage.model.all("workspace")).map(({ name }) => fromText(name)),
    "workspace.closedTabNames": () =>
      closedTabs(stage.model.all("workspace")).map(({ name }) => fromText(name)),
    "workspace.at": (_class, name) => withTabs((tabs) => fromText(tabs.named(toText(name)).text)),
    "workspace.atPut": (_class, name, text) => change(text, (tabs) => tabs.put(toText(name), toText(text))),
    "workspace.rename": (self, name, newName) =>
      change(self, (tabs) => tabs.rename(tabs.named(toText(name)), toText(newName))),
    "workspace.close": (self, name) => change(self, (tabs) => tabs.close(tabs.named(toText(name)))),
    "workspace.reopen": (self, name) => change(self, (tabs) => tabs.reopen(tabs.named(toText(name)))),
    "workspace.save": (_class, text, id, name, revision) =>
      withTabs((tabs) => tabs.save(toText(id), toText(name), toText(text), toSmallInteger(revision))),
    "workspace.variableNames": () => workspaceOf(stage.transaction.user).names().sort(),
  };
}
