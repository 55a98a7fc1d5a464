import { type editor, type IMarkdownString, languages, Range } from "monaco-editor/editor";
import type { Span } from "../../../shared/syntax/tree.ts";
import type { Completion, Completions } from "../code/completions.ts";
import { commentOf, describe, type Subject } from "../code/subject.ts";
import type { Deprecations } from "../state/deprecations.ts";
import { smalltalk } from "./language.ts";

export interface Adviser {
  readonly deprecations: Deprecations;
  completionsAt(offset: number): Completions;
  subjectAt(offset: number): Subject | undefined;
}

/** Monaco asks per language, while each editor has a scope of its own. */
export const advisers = new WeakMap<editor.ITextModel, Adviser>();

const { CompletionItemKind, CompletionItemInsertTextRule, CompletionItemTag } = languages;

const icons: Readonly<Record<Completion["kind"], languages.CompletionItemKind>> = {
  variable: CompletionItemKind.Variable,
  class: CompletionItemKind.Class,
  selector: CompletionItemKind.Method,
  element: CompletionItemKind.Value,
};

type Item = languages.CompletionItem & Pick<Completion, "definitions">;

export function rangeIn(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** Monaco reads a hover as Markdown, in which a comment could hold a link or an image. */
function escaped(text: string): string {
  return text
    .replace(/[!-/:-@[-`{-~]/g, "\\$&")
    .replace(/^[ \t]+/gm, "")
    .replaceAll("\n", "  \n");
}

function itemsFor(model: editor.ITextModel, adviser: Adviser, offset: number): Item[] {
  const { items, ...span } = adviser.completionsAt(offset);
  const range = rangeIn(model, span);
  const typed = model.getValueInRange(rangeIn(model, { start: span.start, end: offset }));
  return items.map(({ kind, label, detail, insertion = label, definitions = [] }, rank) => ({
    label: { label, description: detail },
    kind: icons[kind],
    insertText: insertion,
    insertTextRules: CompletionItemInsertTextRule[kind === "selector" ? "InsertAsSnippet" : "None"],
    // Element names come filtered, and by more than their start.
    filterText: kind === "element" ? typed || label : label,
    sortText: String(rank).padStart(6, "0"),
    tags:
      definitions.length > 0 && definitions.every((each) => adviser.deprecations.includes(each))
        ? [CompletionItemTag.Deprecated]
        : [],
    range,
    definitions,
  }));
}

export function registerProviders(): void {
  languages.registerCompletionItemProvider(smalltalk, {
    provideCompletionItems(model, position) {
      const adviser = advisers.get(model);
      const suggestions = adviser ? itemsFor(model, adviser, model.getOffsetAt(position)) : [];
      return { suggestions, incomplete: suggestions[0]?.kind === icons.element };
    },
    resolveCompletionItem: (item: Item) => ({
      ...item,
      documentation: item.definitions?.map(commentOf).find(Boolean) ?? "",
    }),
  });
  languages.registerHoverProvider(smalltalk, {
    provideHover(model, position) {
      const subject = advisers.get(model)?.subjectAt(model.getOffsetAt(position));
      if (!subject) return undefined;
      const contents = describe(subject).map(
        ({ heading, text }): IMarkdownString => ({
          value: `${heading && `**${escaped(heading)}**`}\n\n${escaped(text)}`,
        }),
      );
      return { range: rangeIn(model, subject), contents };
    },
  });
}
