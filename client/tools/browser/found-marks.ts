import { editor, Range } from "monaco-editor/editor";
import type { Span } from "../../../shared/syntax/tree.ts";
import type { CodePane } from "../editor/code-pane.ts";

/** Marks stretches as the editor's own Find does, and leaves the focus in the list that found them. */
export class FoundMarks {
  #marks: editor.IEditorDecorationsCollection | undefined;

  show(pane: CodePane, spans: readonly Span[]): void {
    this.#marks?.clear();
    const view = editor.getEditors().find((each) => pane.renderRoot.contains(each.getContainerDomNode()));
    const model = view?.getModel();
    if (!view || !model) return;
    this.#marks = view.createDecorationsCollection(
      spans.map(({ start, end }) => ({
        range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
        options: { className: "findMatch" },
      })),
    );
  }
}
