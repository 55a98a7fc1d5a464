import { KeyCode, KeyMod } from "monaco-editor/editor";

/** One key with its modifiers, in each of the forms that it is needed in. */
export interface Shortcut {
  readonly keybinding: number;
  readonly shown: string;
  readonly aria: string;
}

const isApple = /Mac|iPad|iPhone/.test(navigator.userAgent);

/** Ctrl, or Cmd on a Mac, with a letter. */
export function withCommandKey(letter: "B" | "D" | "E" | "I" | "M" | "N" | "P" | "S"): Shortcut {
  return {
    keybinding: KeyMod.CtrlCmd | KeyCode[`Key${letter}`],
    shown: isApple ? `⌘${letter}` : `Ctrl+${letter}`,
    aria: `${isApple ? "Meta" : "Control"}+${letter}`,
  };
}

export const commandShiftEnter: Shortcut = {
  keybinding: KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.Enter,
  shown: isApple ? "⌘⇧↩" : "Ctrl+Shift+Enter",
  aria: `${isApple ? "Meta" : "Control"}+Shift+Enter`,
};
