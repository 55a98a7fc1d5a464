import { customElement, property } from "lit/decorators.js";
import type { CodeEditor } from "../editor/code-editor.ts";
import { CodePane } from "../editor/code-pane.ts";
import { firstText, replacesFirstText } from "./first-text.ts";
import type { Tab } from "./tab.ts";

/** The code pane of one tab. Each has its own, and so its own cursor, undo and outcome. */
@customElement("hmi-tab-pane")
export class TabPane extends CodePane {
  @property({ attribute: false }) tab!: Tab;
  #editor: CodeEditor | undefined;

  /** Must be called as soon as the tab's text changes, or the next key would write the old text back. */
  followTab(): void {
    if (!this.#editor?.isDisposed) this.#editor?.follow(this.tab.text);
  }

  /** Puts a script below the text, and selects it. */
  async add(script: string): Promise<void> {
    const editor = await this.editor;
    const { text } = editor;
    const gap = text === "" || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    editor.append(gap + script);
    const added = { start: text.length + gap.length, end: editor.text.length };
    // With a period after each script, Do all can run several of them.
    editor.append(script.trimEnd().endsWith(".") ? "\n" : ".\n");
    editor.select(added);
  }

  protected override prepare(editor: CodeEditor): void {
    this.#editor = editor;
    editor.load(this.tab.text);
    editor.onEdit(() => this.tab.type(editor.text));
    editor.onPaste((pasted, textBefore) => {
      if (textBefore === firstText && replacesFirstText(pasted)) editor.text = pasted;
    });
  }
}
