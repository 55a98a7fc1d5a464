import { editor, type IDisposable, MarkerSeverity, Range } from "monaco-editor/editor";
import type { Span } from "../../../shared/syntax/tree.ts";
import { differenceOf } from "../code/difference.ts";
import type { Mistake } from "../code/syntax-errors.ts";
import { smalltalk } from "./language.ts";
import { createModel, createView } from "./monaco.ts";
import { type Adviser, advisers, rangeIn } from "./providers.ts";

export interface EditorCommand {
  readonly label: string;
  /** In Monaco's encoding, such as `KeyMod.CtrlCmd | KeyCode.KeyD`. */
  readonly keybinding: number;
  readonly run: () => void;
}

export interface EditorSettings {
  readonly label: string;
  readonly isReadOnly: boolean;
  /** Prose is not coloured, and its quotes are not paired. */
  readonly isCode: boolean;
}

/** A Smalltalk editor that speaks in offsets, as the parser does. Its marks last until the next edit. */
export class CodeEditor {
  readonly #model: editor.ITextModel;
  readonly #view: editor.IStandaloneCodeEditor;
  readonly #marks: editor.IEditorDecorationsCollection;
  /** Keys are bound for the whole page, so they do not go with the view. */
  readonly #bindings: IDisposable[] = [];

  constructor(container: HTMLElement, text: string) {
    this.#model = createModel(text);
    this.#view = createView(container, this.#model);
    this.#marks = this.#view.createDecorationsCollection();
    this.onEdit(() => this.clearMarks());
    this.#view.onKeyDown(({ browserEvent }) => browserEvent.key === "Escape" && this.clearMarks());
  }

  get isDisposed(): boolean {
    return this.#model.isDisposed();
  }

  get text(): string {
    return this.#model.getValue();
  }

  /** Replaces everything, in a step that can be undone. */
  set text(text: string) {
    this.#replace({ start: 0, end: this.text.length }, text);
  }

  /** Shows another text. That is no edit, and undo does not reach behind it. */
  load(text: string): void {
    this.#model.setValue(text.replace(/\r\n?/g, "\n"));
  }

  /** Empty, at the cursor, when nothing is selected. */
  get selection(): Span {
    return this.#spanOf(this.#view.getSelection() ?? new Range(1, 1, 1, 1));
  }

  get currentLine(): Span {
    const line = this.#view.getPosition()?.lineNumber ?? 1;
    return this.#spanOf(new Range(line, 1, line, this.#model.getLineMaxColumn(line)));
  }

  onEdit(listener: () => void): void {
    this.#model.onDidChangeContent(({ isFlush }) => isFlush || listener());
  }

  onLoad(listener: () => void): void {
    this.#model.onDidChangeContent(({ isFlush }) => isFlush && listener());
  }

  onFocus(listener: () => void): void {
    this.#view.onDidFocusEditorText(listener);
  }

  /** A click on the text with Ctrl or Cmd held. */
  onCommandClick(listener: (offset: number) => void): void {
    this.#view.onMouseUp(({ event, target: { type, position } }) => {
      const isOnText = type === editor.MouseTargetType.CONTENT_TEXT && position;
      if (isOnText && event.leftButton && (event.ctrlKey || event.metaKey))
        listener(this.#model.getOffsetAt(position));
    });
  }

  takeAdviceFrom(adviser: Adviser): void {
    advisers.set(this.#model, adviser);
  }

  /** Tells what was pasted, once it is in, and the whole text as it was before. */
  onPaste(listener: (pasted: string, textBefore: string) => void): void {
    let [before, now] = [this.text, this.text];
    this.#model.onDidChangeContent(() => {
      [before, now] = [now, this.text];
    });
    this.#view.onDidPaste(({ range }) => listener(this.#model.getValueInRange(range), before));
  }

  /** They also head the context menu. */
  addCommands(commands: readonly EditorCommand[], menuGroup = "0_run"): void {
    for (const { label, keybinding, run } of commands) {
      const menuPlace = { contextMenuGroupId: menuGroup, contextMenuOrder: this.#bindings.length + 1 };
      this.#bindings.push(
        this.#view.addAction({ id: label, label, keybindings: [keybinding], run, ...menuPlace }),
      );
    }
  }

  /** A key without a place in the menu. */
  bind(keybinding: number, run: () => void): void {
    const id = `key-${keybinding}`;
    this.#bindings.push(this.#view.addAction({ id, label: id, keybindings: [keybinding], run }));
  }

  configure({ label, isReadOnly, isCode }: EditorSettings): void {
    this.#view.updateOptions({
      ariaLabel: `${label}. Press Escape and then Tab to leave.`,
      readOnly: isReadOnly,
    });
    editor.setModelLanguage(this.#model, isCode ? smalltalk : "plaintext");
  }

  dispose(): void {
    for (const part of [...this.#bindings, this.#view, this.#model]) part.dispose();
  }

  /** Takes in someone else's edit: the cursor stays with the text that it is in. */
  follow(text: string): void {
    if (text === this.text) return;
    const { inserted, ...span } = differenceOf(this.text, text);
    const selections = this.#view.getSelections();
    const isAtCursor = span.start === this.selection.end;
    this.#replace(span, inserted);
    if (isAtCursor && selections) this.#view.setSelections(selections);
  }

  append(text: string): void {
    const end = this.text.length;
    this.#replace({ start: end, end }, text);
  }

  select(span: Span): void {
    this.#view.setSelection(this.#rangeOf(span));
    this.reveal(span);
    this.focus();
  }

  reveal(span: Span): void {
    if (this.isDisposed) return;
    this.#view.layout();
    this.#view.revealRange(this.#rangeOf(span), editor.ScrollType.Immediate);
  }

  focus(): void {
    this.#view.focus();
  }

  /** Shows what ran, and after it a value that is no part of the text. */
  markEvaluated(span: Span, value?: string): void {
    const range = this.#rangeOf(span);
    const inserted = (content: string, inlineClassName: string | null): editor.IModelDeltaDecoration => ({
      range,
      options: { after: { content, inlineClassName, cursorStops: editor.InjectedTextCursorStops.None } },
    });
    this.#marks.set([
      { range, options: { className: "evaluated" } },
      ...(value === undefined
        ? []
        : [inserted(" ", null), inserted(`\u00a0${value}\u00a0`, "printed-value")]),
    ]);
  }

  markFailed(span: Span): void {
    const range = this.#rangeOf(span);
    this.#marks.set([
      { range, options: { className: "failed-line", isWholeLine: true } },
      { range, options: { inlineClassName: "failed-code" } },
    ]);
  }

  /** As the editor's own Find does, beside any other marks. */
  markFound(spans: readonly Span[]): void {
    this.#marks.append(
      spans.map((span) => ({ range: this.#rangeOf(span), options: { className: "findMatch" } })),
    );
  }

  markMistakes(mistakes: readonly Mistake[]): void {
    const markers = mistakes.map(({ message, ...span }) => ({
      ...this.#rangeOf(span),
      message,
      severity: MarkerSeverity.Error,
    }));
    editor.setModelMarkers(this.#model, smalltalk, markers);
  }

  hideCompletions(): void {
    this.#view.trigger(null, "hideSuggestWidget", null);
  }

  clearMarks(): void {
    this.#marks.clear();
  }

  #replace(span: Span, text: string): void {
    this.#model.pushStackElement();
    this.#model.pushEditOperations(
      this.#view.getSelections(),
      [{ range: this.#rangeOf(span), text }],
      () => null,
    );
    this.#model.pushStackElement();
  }

  #rangeOf(span: Span): Range {
    return rangeIn(this.#model, span);
  }

  #spanOf(range: Range): Span {
    return {
      start: this.#model.getOffsetAt(range.getStartPosition()),
      end: this.#model.getOffsetAt(range.getEndPosition()),
    };
  }
}
