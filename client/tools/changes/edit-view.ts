import { html, nothing, type TemplateResult } from "lit";
import { type Edit, subjectOf } from "../../../shared/change-log/edits.ts";
import { sourceOf, summaryOf } from "../../../shared/change-log/wording.ts";
import { codeIdOf, type Definition } from "../../../shared/syntax/definitions.ts";
import type { CodeIndex } from "../state/code-index.ts";
import "./code-diff.ts";

function originalOf(edit: Edit, index: CodeIndex): Definition | undefined {
  return index.libraryDefinition(codeIdOf(subjectOf(edit)));
}

export function editInWords(edit: Edit, index: CodeIndex): string {
  return summaryOf(edit, originalOf(edit, index) !== undefined);
}

function renderProtocols({ before, after }: Edit): unknown {
  if (before?.kind !== "method" || after?.kind !== "method" || before.protocol === after.protocol)
    return nothing;
  return html`<p class="aside muted">Protocol: ${before.protocol} → ${after.protocol}</p>`;
}

/** An override is compared with the library's method. */
export function renderEdit(edit: Edit, index: CodeIndex): TemplateResult {
  const original = originalOf(edit, index);
  const [before, after] = [edit.before ?? original, edit.after ?? original];
  const labelOf = (side: Definition | undefined): string =>
    side && side === original ? "The library's" : "";
  return html`${renderProtocols(edit)}
    <hmi-code-diff
      .oldText=${before && sourceOf(before)}
      .newText=${after && sourceOf(after)}
      old-label=${labelOf(before)}
      new-label=${labelOf(after)}
    ></hmi-code-diff>`;
}
