import { KeyCode, KeyMod } from "monaco-editor/editor";
import type { Span } from "../../../shared/syntax/tree.ts";
import { statementOn } from "../code/statements.ts";
import type { CodeEditor } from "../editor/code-editor.ts";

export interface Command {
  readonly label: string;
  readonly description: string;
  readonly keybinding: number;
  /** The same keys in words, to go with Ctrl or Cmd. */
  readonly keys: string;
  readonly target: (editor: CodeEditor) => Span | undefined;
  readonly printsValue: boolean;
}

function selectionOrStatement({ selection, text, currentLine }: CodeEditor): Span | undefined {
  return selection.end > selection.start ? selection : statementOn(text, currentLine);
}

export const commands: readonly Command[] = [
  {
    label: "Do it",
    description: "Run the selection, or the statement at the cursor",
    keybinding: KeyMod.CtrlCmd | KeyCode.KeyD,
    keys: "D",
    target: selectionOrStatement,
    printsValue: false,
  },
  {
    label: "Print it",
    description: "Run the selection, or the statement at the cursor, and show its value beside it",
    keybinding: KeyMod.CtrlCmd | KeyCode.KeyP,
    keys: "P",
    target: selectionOrStatement,
    printsValue: true,
  },
  {
    label: "Do all",
    description: "Run the whole text as one script",
    keybinding: KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.Enter,
    keys: "Shift+Enter",
    target: ({ text }) => ({ start: 0, end: text.length }),
    printsValue: false,
  },
];

const isApple = /Mac|iPad|iPhone/.test(navigator.userAgent);

export function shortcutOf({ keys }: Command): { readonly shown: string; readonly aria: string } {
  return isApple
    ? { shown: `⌘${keys.replace("Shift+Enter", "⇧↩")}`, aria: `Meta+${keys}` }
    : { shown: `Ctrl+${keys}`, aria: `Control+${keys}` };
}
