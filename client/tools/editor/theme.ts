import { editor } from "monaco-editor/editor";
import { type Ink, inks } from "../code/colouring.ts";

const themeName = "webhmi";

const translucent = (token: string, percent: number): string =>
  `color-mix(in srgb, var(${token}) ${percent}%, transparent)`;

/** Monaco's colours, each from a design token. */
const surfaces: Readonly<Record<string, string>> = {
  "editor.background": "var(--surface)",
  "editor.foreground": "var(--text)",
  "editor.selectionBackground": translucent("--accent", 20),
  "editor.inactiveSelectionBackground": translucent("--accent", 20),
  "editor.lineHighlightBackground": "var(--surface-sunken)",
  "editorCursor.foreground": "var(--accent)",
  "editorLineNumber.foreground": "var(--text-muted)",
  "editorLineNumber.activeForeground": "var(--text)",
  "editorBracketMatch.background": "var(--surface-hover)",
  "editorBracketMatch.border": "var(--border-strong)",
  "editorError.foreground": "var(--danger)",
  "editorWidget.background": "var(--surface)",
  "editorWidget.border": "var(--border-strong)",
  "widget.border": "var(--border-strong)",
  "menu.border": "var(--border-strong)",
  "input.border": "var(--border)",
  "input.background": "var(--surface-sunken)",
  "menu.background": "var(--surface)",
  "menu.foreground": "var(--text)",
  "menu.selectionBackground": "var(--accent-soft)",
  "menu.selectionForeground": "var(--text)",
  "menu.separatorBackground": "var(--border)",
  "scrollbarSlider.background": translucent("--border-strong", 50),
  "editorSuggestWidget.selectedBackground": "var(--accent-soft)",
  "editorSuggestWidget.selectedForeground": "var(--text)",
  "editorSuggestWidget.selectedIconForeground": "var(--text)",
  "editorSuggestWidget.highlightForeground": "var(--accent)",
  "editorSuggestWidget.focusHighlightForeground": "var(--accent)",
  "editor.snippetTabstopHighlightBackground": "var(--surface-hover)",
  "list.hoverBackground": "var(--surface-hover)",
  "symbolIcon.classForeground": "var(--text-muted)",
  "symbolIcon.methodForeground": "var(--text-muted)",
  "symbolIcon.variableForeground": "var(--text-muted)",
  foreground: "var(--text)",
  focusBorder: "var(--accent)",
};

/** Monaco knows only hex colours. Whatever is mixed in sRGB is computed as `color(srgb r g b / a)`. */
function hexOf(colour: string): string {
  const probe = document.head.appendChild(document.createElement("meta"));
  probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
  const channels = getComputedStyle(probe).color.match(/[\d.]+/g) ?? [];
  probe.remove();
  return `#${channels
    .map((channel) =>
      Math.round(Number(channel) * 255)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}

function applyTheme(isDark: boolean): void {
  editor.defineTheme(themeName, {
    base: isDark ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries<Ink>(inks).map(([token, { colour, style = "" }]) => ({
      token,
      foreground: hexOf(colour),
      fontStyle: style,
    })),
    colors: Object.fromEntries(Object.entries(surfaces).map(([key, colour]) => [key, hexOf(colour)])),
  });
  editor.setTheme(themeName);
}

/** Monaco cannot read custom properties, so its theme is made from them whenever they change. */
export function followColourScheme(): void {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  dark.addEventListener("change", () => applyTheme(dark.matches));
  applyTheme(dark.matches);
}
