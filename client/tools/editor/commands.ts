import type { Span } from "../../../shared/syntax/tree.ts";
import type { Scope } from "../code/scope.ts";
import { statementOn } from "../code/statements.ts";
import type { CodeEditor } from "./code-editor.ts";
import { commandShiftEnter, type Shortcut, withCommandKey } from "./shortcut.ts";

export interface Command {
  readonly label: string;
  readonly description: string;
  readonly shortcut: Shortcut;
  readonly target: (editor: CodeEditor, scope: Scope) => Span | undefined;
  readonly effect: "do" | "print" | "inspect" | "preview";
}

function selectionOrStatement({ selection, text, currentLine }: CodeEditor, scope: Scope): Span | undefined {
  if (selection.end > selection.start) return selection;
  if (scope.kind === "script") return statementOn(text, currentLine);
  // A method or a comment is no series of statements, so only the line counts.
  const line = text.slice(currentLine.start, currentLine.end);
  const found = statementOn(line, { start: 0, end: line.length });
  return found && { start: currentLine.start + found.start, end: currentLine.start + found.end };
}

const anywhere: readonly Command[] = [
  {
    label: "Do it",
    description: "Run the selection, or the statement at the cursor",
    shortcut: withCommandKey("D"),
    target: selectionOrStatement,
    effect: "do",
  },
  {
    label: "Print it",
    description: "Run the selection, or the statement at the cursor, and show its value beside it",
    shortcut: withCommandKey("P"),
    target: selectionOrStatement,
    effect: "print",
  },
  {
    label: "Inspect it",
    description: "Run the selection, or the statement at the cursor, and open its value in the inspector",
    shortcut: withCommandKey("I"),
    target: selectionOrStatement,
    effect: "inspect",
  },
  {
    label: "Preview",
    description: "Show what the selection, or the statement at the cursor, would change",
    shortcut: withCommandKey("E"),
    target: selectionOrStatement,
    effect: "preview",
  },
];

const doAll: Command = {
  label: "Do all",
  description: "Run the whole text as one script",
  shortcut: commandShiftEnter,
  target: ({ text }) => ({ start: 0, end: text.length }),
  effect: "do",
};

export function commandsFor(scope: Scope): readonly Command[] {
  return scope.kind === "script" ? [...anywhere, doAll] : anywhere;
}
