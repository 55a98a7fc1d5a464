import { KeyCode, KeyMod } from "monaco-editor/editor";
import { smalltalk } from "../../../shared/syntax/literals.ts";
import { type Completions, completionsAt } from "../code/completions.ts";
import { type Subject, subjectAt } from "../code/subject.ts";
import { syntaxErrorsIn } from "../code/syntax-errors.ts";
import type { ToolContext, Visits } from "../tool.ts";
import type { CodeEditor } from "./code-editor.ts";
import type { Surroundings } from "./evaluator.ts";
import type { Adviser } from "./providers.ts";
import { withCommandKey } from "./shortcut.ts";

const typingPauseMs = 400;
const variablesQuery = smalltalk`{ WebHMIWorkspace variableNames. Smalltalk keys }`.text;

type Search = (subject: Subject) => Visits["browser"];

const definition: Search = ({ name, definitions: [first, ...others] }) => {
  if (!first || others.length > 0) return { find: "implementors", name };
  if (first.kind === "class") return { className: first.name };
  return { className: first.className, side: first.side, selector: first.selector };
};
const implementors: Search = (subject) =>
  subject.kind === "class" ? definition(subject) : { find: "implementors", name: subject.name };
const senders: Search = ({ kind, name }) => ({ find: kind === "class" ? "references" : "senders", name });

/** Browsers keep Ctrl+N and Cmd+M for themselves, so those have a twin with Alt, which the menu shows. */
const searches = [
  { label: "Browse it", search: definition, key: withCommandKey("B").keybinding, twin: KeyCode.F12 },
  {
    label: "Implementors",
    search: implementors,
    key: KeyMod.Alt | KeyCode.KeyM,
    twin: withCommandKey("M").keybinding,
  },
  { label: "Senders", search: senders, key: KeyMod.Alt | KeyCode.KeyN, twin: withCommandKey("N").keybinding },
] as const;

/** What an editor knows about its code: mistakes, completions, comments and where things are defined. */
export class Assistant implements Adviser {
  readonly #editor: CodeEditor;
  readonly #pane: Surroundings;
  #variables = { workspaceVariables: [] as readonly string[], globals: [] as readonly string[] };
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: CodeEditor, pane: Surroundings) {
    this.#editor = editor;
    this.#pane = pane;
    editor.takeAdviceFrom(this);
    editor.onEdit(() => this.checkSoon());
    editor.onLoad(() => this.checkSoon());
    editor.onFocus(() => void this.learnVariables());
    editor.onCommandClick((offset) => this.#browse(definition, offset));
    for (const { label, search, key, twin } of searches) {
      const run = (): void => this.#browse(search, editor.selection.start);
      editor.addCommands([{ label, keybinding: key, run }], "1_browse");
      editor.bind(twin, run);
    }
  }

  get deprecations(): ToolContext["deprecations"] {
    return this.#pane.context.deprecations;
  }

  /** Half a word is nearly always a mistake, so this waits for a pause. */
  checkSoon(): void {
    clearTimeout(this.#pause);
    this.#editor.markMistakes([]);
    this.#pause = setTimeout(() => {
      if (!this.#editor.isDisposed)
        this.#editor.markMistakes(syntaxErrorsIn(this.#editor.text, this.#pane.scope));
    }, typingPauseMs);
  }

  /** Asked ahead of need, so that completion never waits for the server. */
  async learnVariables(): Promise<void> {
    const result = await this.#pane.context.evaluate(variablesQuery, { answer: "data" });
    if (!result.ok) return;
    const [workspaceVariables, globals] = result.data as [string[], string[]];
    this.#variables = { workspaceVariables, globals };
  }

  completionsAt(offset: number): Completions {
    const { code, page } = this.#pane.context;
    return completionsAt(this.#editor.text, offset, this.#pane.scope, {
      ...this.#variables,
      index: code.index,
      elementNames: () => Array.from(page.model.records.all("element"), ({ name }) => name),
    });
  }

  subjectAt(offset: number): Subject | undefined {
    return subjectAt(this.#editor.text, offset, this.#pane.scope, this.#pane.context.code.index);
  }

  #browse(search: Search, offset: number): void {
    const subject = this.subjectAt(offset);
    if (subject) this.#pane.context.open("browser", search(subject));
    else
      void this.#pane.show({ kind: "hint", text: "Put the cursor on a class or a selector to browse it." });
  }
}
