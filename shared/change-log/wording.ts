import type { ClassDefinition, Definition } from "../syntax/definitions.ts";
import { quote } from "../syntax/literals.ts";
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

function listed(keyword: string, names: readonly string[]): string {
  return names.length > 0 ? `\n\t${keyword} { ${names.map((each) => `#${each}`).join(" . ")} }` : "";
}

function classSource(definition: ClassDefinition): string {
  const { name, superclass, slots, classSlots, classVariables, comment } = definition;
  const cascade = [
    listed("slots:", slots),
    listed("sharedVariables:", classVariables),
    `\n\tpackage: ${quote(definition.package)}`,
  ];
  const paragraphs = [
    `${superclass} << #${name}${cascade.filter(Boolean).join(";")}`,
    classSlots.length > 0 && `${name} class${listed("slots:", classSlots)}`,
    comment && `"${comment.replaceAll('"', '""')}"`,
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

/** For people to read. A class's comment follows its definition. */
export function sourceOf(definition: Definition): string {
  return definition.kind === "class" ? classSource(definition) : definition.source;
}
