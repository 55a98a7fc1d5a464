import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/snippet/register";
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/wordOperations/register";
import { editor } from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import { registerSmalltalk, smalltalk } from "./language.ts";
import { registerProviders } from "./providers.ts";
import { followColourScheme } from "./theme.ts";

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
registerSmalltalk();
registerProviders();
followColourScheme();

const options: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue("--font-code"),
  fontSize: 13,
  lineHeight: 20,
  padding: { top: 8, bottom: 8 },
  wordWrap: "on",
  wrappingIndent: "indent",
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  folding: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 10 },
  guides: { indentation: false },
  renderFinalNewline: "on",
  renderLineHighlightOnlyWhenFocus: true,
  // Completions and hovers may reach out of a pane that is only a few lines high.
  fixedOverflowWidgets: true,
  quickSuggestions: { other: "on", strings: "on", comments: "off" },
  wordBasedSuggestions: "off",
  acceptSuggestionOnEnter: "smart",
  suggest: { matchOnWordStartOnly: true, filterGraceful: false, snippetsPreventQuickSuggestions: false },
  // Screen readers and on-screen keyboards know a text area best.
  editContext: false,
};

/** Monaco's rules arrive in the document's style sheets, which do not reach into a shadow root. */
export async function borrowStyleSheets(root: ParentNode): Promise<void> {
  const sheets = document.head.querySelectorAll("link[rel=stylesheet], style[data-vite-dev-id]");
  const copies = Array.from(sheets, (sheet) => sheet.cloneNode(true));
  const loads = copies
    .filter((copy) => copy instanceof HTMLLinkElement)
    .map((link) => new Promise((settle) => Object.assign(link, { onload: settle, onerror: settle })));
  root.prepend(...copies);
  // Only the document can declare a font, and Vite does not ask twice for a sheet that failed to load.
  if (![...document.fonts].some(({ family }) => family.includes("codicon"))) {
    document.head.append(...copies.map((copy) => copy.cloneNode(true)));
  }
  await Promise.all(loads);
}

/** Tab indents, unless Escape came just before it: then it moves the focus on. */
function letEscapeFreeTab(view: editor.IStandaloneCodeEditor): void {
  view.onKeyDown(({ browserEvent: { key } }) => {
    if (key !== "Tab" && key !== "Shift") view.updateOptions({ tabFocusMode: key === "Escape" });
  });
  view.onDidBlurEditorText(() => view.updateOptions({ tabFocusMode: false }));
}

export function createModel(text: string): editor.ITextModel {
  const model = editor.createModel(text, smalltalk);
  model.setEOL(editor.EndOfLineSequence.LF);
  return model;
}

export function createView(container: HTMLElement, model: editor.ITextModel): editor.IStandaloneCodeEditor {
  const view = editor.create(container, { ...options, model });
  letEscapeFreeTab(view);
  // Monaco also watches the document, where a move inside a shadow root looks like leaving, and ends any hover.
  view.getDomNode()?.addEventListener("mousemove", (event) => event.stopPropagation());
  return view;
}
