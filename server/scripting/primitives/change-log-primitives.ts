import { subjectOf } from "../../../shared/change-log/edits.ts";
import { type Direction, entryNumbered, overwriteWarning } from "../../../shared/change-log/replay.ts";
import { sourceOf, summaryOf } from "../../../shared/change-log/wording.ts";
import type { CodeChangeRecord } from "../../../shared/model/tool-records.ts";
import type { PlainData } from "../../../shared/protocol/tool-messages.ts";
import { homeOf } from "../../smalltalk/code/library-loader.ts";
import { findClass } from "../../smalltalk/runtime/globals.ts";
import {
  fromData,
  fromText,
  nil,
  type Primitive,
  type PrimitiveTable,
  type Slots,
  toArray,
  toSmallInteger,
} from "../../smalltalk/smalltalk.ts";
import { replay } from "../change-log/performing.ts";
import type { Stage } from "./stage.ts";

function isOverride(entry: CodeChangeRecord): boolean {
  const code = subjectOf(entry);
  if (code.kind === "class" || !findClass(code.className)) return false;
  return homeOf(code).libraryMethods.has(code.selector);
}

export function primitives(stage: Stage): PrimitiveTable {
  const reading =
    (read: (entry: CodeChangeRecord) => PlainData): Primitive =>
    (self: Slots<"id">) =>
      fromData(read(stage.write(({ model }) => entryNumbered(toSmallInteger(self._id), model))));
  const replaying =
    (direction: Direction): Primitive =>
    (_class, ids) => {
      const overwritten = replay(direction, toArray(ids).map(toSmallInteger), stage.model);
      return overwritten.size > 0 ? fromText(overwriteWarning(direction, overwritten)) : nil;
    };

  return {
    "changeLog.ids": () => Array.from(stage.model.all("codeChange"), ({ id }) => id),
    "changeLog.revert": replaying("revert"),
    "changeLog.reapply": replaying("reapply"),
    "change.target": reading(({ target }) => target),
    "change.summary": reading((entry) => summaryOf(entry, isOverride(entry))),
    "change.user": reading(({ user }) => user),
    "change.milliseconds": reading(({ time }) => time),
    "change.oldSource": reading(({ before }) => before && sourceOf(before)),
    "change.newSource": reading(({ after }) => after && sourceOf(after)),
  };
}
