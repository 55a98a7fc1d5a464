import { printClassSide, printShape } from "../syntax/class-shape.ts";
import type { ClassDefinition, Definition } from "../syntax/definitions.ts";
import { changedFields, type Edit, renameIn } from "./edits.ts";

const soleChanges: Readonly<Record<string, string>> = {
  comment: "comment changed",
  protocol: "moved to another protocol",
  package: "moved to another package",
};

/** What happened, to follow the name of the class or method. */
export function summaryOf(edit: Edit, isOverride: boolean): string {
  const rename = renameIn(edit);
  if (rename) return `renamed from ${rename.from}`;
  if (edit.before && edit.after) return soleChanges[changedFields(edit).join()] ?? "changed";
  if (isOverride) return edit.after ? "overridden" : "override removed";
  return edit.after ? "added" : "removed";
}

function classSource(definition: ClassDefinition): string {
  const { classSlots, comment } = definition;
  const paragraphs = [
    printShape(definition),
    classSlots.length > 0 && printClassSide(definition),
    comment && `"${comment.replaceAll('"', '""')}"`,
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

/** For people to read. A class's comment follows its definition. */
export function sourceOf(definition: Definition): string {
  return definition.kind === "class" ? classSource(definition) : definition.source;
}
