import { editor } from "monaco-editor/editor";
import { type Ink, inks } from "../code/colouring.ts";

const themeName = "webhmi";

type Paint = readonly [token: Ink["colour"], hexOpacity?: string];

/** Monaco's colours, each from a design token. */
const surfaces: Readonly<Record<string, Paint>> = {
  "editor.background": ["--surface"],
  "editor.foreground": ["--text"],
  "editor.selectionBackground": ["--accent", "38"],
  "editor.inactiveSelectionBackground": ["--accent", "38"],
  "editor.lineHighlightBackground": ["--surface-sunken"],
  "editorCursor.foreground": ["--accent"],
  "editorLineNumber.foreground": ["--text-muted"],
  "editorLineNumber.activeForeground": ["--text"],
  "editorBracketMatch.background": ["--surface-hover"],
  "editorBracketMatch.border": ["--border-strong"],
  "editorError.foreground": ["--danger"],
  "editorWidget.background": ["--surface"],
  "editorWidget.border": ["--border-strong"],
  "input.background": ["--surface-sunken"],
  "menu.background": ["--surface"],
  "menu.foreground": ["--text"],
  "menu.selectionBackground": ["--accent-soft"],
  "menu.selectionForeground": ["--text"],
  "menu.separatorBackground": ["--border"],
  "scrollbarSlider.background": ["--border-strong", "80"],
  focusBorder: ["--accent"],
};

export function designToken(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name);
}

/** Monaco needs six hex digits, and the minifier shortens `#ffffff`. */
function colourOf([token, hexOpacity = ""]: Paint): string {
  return designToken(token).replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3") + hexOpacity;
}

function applyTheme(isDark: boolean): void {
  editor.defineTheme(themeName, {
    base: isDark ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries<Ink>(inks).map(([token, { colour, style = "" }]) => ({
      token,
      foreground: colourOf([colour]),
      fontStyle: style,
    })),
    colors: Object.fromEntries(Object.entries(surfaces).map(([key, paint]) => [key, colourOf(paint)])),
  });
  editor.setTheme(themeName);
}

/** Monaco cannot read custom properties, so its theme is made from them whenever they change. */
export function followColourScheme(): void {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  dark.addEventListener("change", () => applyTheme(dark.matches));
  applyTheme(dark.matches);
}
