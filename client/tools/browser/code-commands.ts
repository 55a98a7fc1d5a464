/** What the browser's buttons do to code. Each answers why it could not, if it could not. */
import { type ClassDefinition, codeIdOf, type MethodDefinition } from "../../../shared/syntax/definitions.ts";
import type { Source } from "../../../shared/syntax/literals.ts";
import type { Browsing } from "./browsing.ts";
import { compiling, removingClass, removingMethod, renaming, restoring } from "./code-scripts.ts";
import { drafts } from "./drafts.ts";
import { unclassified } from "./editable.ts";
import { packagePlace } from "./place.ts";

export type Objection = Promise<string | undefined>;

async function perform({ context }: Browsing, script: Source, afterwards: () => void): Objection {
  const result = await context.send(script.text);
  if (!result.ok) return result.error.message;
  afterwards();
  return undefined;
}

function offerUndo({ context }: Browsing, text: string, script: Source): void {
  const run = async () => {
    const result = await context.send(script.text);
    if (!result.ok) context.page.report(result.error);
  };
  context.page.notices.post({ tone: "info", text, action: { label: "Undo", run } });
}

export function classify(browsing: Browsing, method: MethodDefinition, typed: string): Objection {
  const protocol = typed.trim() || unclassified;
  return perform(browsing, compiling({ ...method, protocol }, method.source), () => {
    if (browsing.place.protocol) browsing.go({ ...browsing.place, protocol }, true);
  });
}

export function removeMethod(browsing: Browsing, method: MethodDefinition): Objection {
  const id = codeIdOf(method);
  const isOverride = browsing.index.isOverride(method);
  return perform(browsing, removingMethod(method), () => {
    offerUndo(
      browsing,
      isOverride ? `The library's ${id} is back.` : `Removed ${id}.`,
      compiling(method, null),
    );
    const { className, side } = browsing.place;
    if (!isOverride) browsing.go({ ...browsing.place, subject: { kind: "definition", className, side } });
  });
}

export function removeClass(browsing: Browsing, definition: ClassDefinition): Objection {
  const methods = browsing.index.methods.filter(({ className }) => className === definition.name);
  return perform(browsing, removingClass(definition.name), () => {
    offerUndo(browsing, `Removed ${definition.name}.`, restoring(definition, methods));
    browsing.go(packagePlace(definition.package));
  });
}

export function renameClass(browsing: Browsing, oldName: string, className: string): Objection {
  return perform(browsing, renaming(oldName, className), () => {
    for (const draft of drafts.all.filter(({ subject }) => subject.className === oldName)) {
      // A definition's text has the old name in it.
      if (draft.subject.kind === "definition") continue;
      drafts.drop(draft.subject);
      drafts.keep({ ...draft, subject: { ...draft.subject, className } });
    }
    browsing.show({ ...browsing.place.subject, className }, true);
  });
}
