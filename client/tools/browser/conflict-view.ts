import { css, html, type TemplateResult } from "lit";
import "../changes/code-diff.ts";
import type { Conflict } from "./editing.ts";
import { titleOf } from "./subject.ts";

export const conflictStyles = css`
  .conflict {
    flex: 1;
    min-width: 0;
    border-left: 1px solid var(--border);
  }
  .conflict header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    padding: 6px 10px;
    background: var(--warning-soft);
  }
  .conflict strong {
    flex: 1 1 150px;
    overflow-wrap: anywhere;
  }
  .conflict .choices {
    display: flex;
    gap: 6px;
  }
  .conflict hmi-code-diff {
    padding: 6px 0;
  }
`;

const words = {
  changed: { news: "was changed by someone else meanwhile", mine: "Accept mine", theirs: "Take theirs" },
  removed: { news: "was removed meanwhile", mine: "Bring it back", theirs: "Discard mine" },
  exists: { news: "already exists", mine: "Replace it", theirs: "Discard mine" },
} as const;

interface Choices {
  readonly acceptMine: () => void;
  readonly takeTheirs: () => void;
}

/** Both versions, beside an editor in which they can still be merged. */
export function renderConflict(
  { subject, theirs, cause }: Conflict,
  mine: string,
  choices: Choices,
): TemplateResult {
  const said = words[cause];
  return html`<section class="conflict scrolls" aria-label="Both versions" tabindex="0">
    <header>
      <strong role="alert">${titleOf(subject)} ${said.news}.</strong>
      <span class="choices">
        <button class="outlined" title="The version that it replaces stays in the change log" @click=${choices.acceptMine}>${said.mine}</button>
        <button class="outlined" title="Undo in the editor brings yours back" @click=${choices.takeTheirs}>${said.theirs}</button>
      </span>
    </header>
    <hmi-code-diff
      old-label="Running now"
      new-label="Yours"
      .oldText=${theirs ?? undefined}
      .newText=${mine}
      ?prose=${subject.kind === "comment"}
    ></hmi-code-diff>
  </section>`;
}
