import type { Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { quote } from "../../../shared/syntax/literals.ts";
import type { Span } from "../../../shared/syntax/tree.ts";
import type { CodeIndex } from "../state/code-index.ts";
import { Reading, type Send } from "./reading.ts";
import { lookupPathOf, type Receiver } from "./receivers.ts";
import { missingQuote, type ScannedToken, scan } from "./scan.ts";
import type { Scope } from "./scope.ts";

/** The names that the running system has. */
export interface Vocabulary {
  readonly index: CodeIndex;
  readonly workspaceVariables: readonly string[];
  readonly globals: readonly string[];
  elementNames(): Iterable<string>;
}

export interface Completion {
  readonly kind: "variable" | "class" | "selector" | "element";
  readonly label: string;
  readonly detail: string;
  /** What goes into the text, if not the label. A selector's has `${1:places}` for its arguments. */
  readonly insertion?: string;
  /** What it may mean. */
  readonly definitions?: readonly Definition[];
}

/** The likeliest come first. Each replaces the span. */
export interface Completions extends Span {
  readonly items: readonly Completion[];
}

const mostElements = 100;

function distinct(items: readonly Completion[]): Completion[] {
  const seen = new Set<string>();
  return items.filter(({ label }) => !seen.has(label) && seen.add(label));
}

function variables(declared: readonly string[], scope: Scope, vocabulary: Vocabulary): Completion[] {
  const { index, workspaceVariables, globals } = vocabulary;
  const named = (detail: string, names: readonly string[]): Completion[] =>
    names.map((label) => ({ kind: "variable", label, detail }));
  const lineage = scope.kind === "method" ? index.lineageOf(scope.className) : [];
  const slots = scope.kind === "method" && scope.side === "class" ? "classSlots" : "slots";
  return [
    ...named("local", declared),
    ...named(
      "slot",
      lineage.flatMap((each) => each[slots]),
    ),
    ...named(
      "class variable",
      lineage.flatMap((each) => each.classVariables),
    ),
    ...(scope.kind === "method" ? named("", ["super"]) : named("workspace", workspaceVariables)),
    ...named("", ["self", "true", "false", "nil"]),
    ...[...index.classes.values()]
      .sort((a, b) => a.name.localeCompare(b.name))
      .map(
        (each): Completion => ({
          kind: "class",
          label: each.name,
          detail: each.package,
          definitions: [each],
        }),
      ),
    ...named("global", globals),
  ];
}

/** The keywords after those that are typed already, each with its argument's name to type over. */
function snippetOf({ selector, source }: MethodDefinition, typed: string): string {
  const keywords = selector.match(/[^:]+:/g);
  if (!keywords) return selector;
  const names = Array.from(source.matchAll(/:\s*([\p{L}\d_]+)/gu), ([, name]) => name);
  return keywords
    .map((keyword, index) => `${keyword} \${${index + 1}:${names[index] ?? ""}}`)
    .slice(typed.split(":").length - 1)
    .join(" ");
}

/** The receiver's own selectors, the nearest class first, and then all others. */
function selectors(
  receiver: Receiver,
  typed: string,
  fits: (selector: string) => boolean,
  index: CodeIndex,
): Completion[] {
  const byName = (a: string, b: string): number => (a < b ? -1 : 1);
  const understood = lookupPathOf(receiver, index).flatMap((home) =>
    index
      .methodsOf(home)
      .toSorted((a, b) => byName(a.selector, b.selector))
      .map((method) => [method]),
  );
  const others = [...index.selectors].sort(byName).map((selector) => index.implementorsOf(selector));
  return [...understood, ...others].flatMap((definitions): Completion[] => {
    const [first] = definitions;
    if (!first || !fits(first.selector)) return [];
    const detail = definitions.length > 1 ? `${definitions.length} classes` : first.className;
    const label = first.selector.slice(typed.length);
    return [{ kind: "selector", label, detail, insertion: snippetOf(first, typed), definitions }];
  });
}

function messages(receiver: Receiver, within: Send | undefined, index: CodeIndex): Completion[] {
  const isNamed = (selector: string): boolean => /^[\p{L}_]/u.test(selector);
  if (!within) return selectors(receiver, "", isNamed, index);
  // In an argument, a keyword can only carry on the message that is open.
  const typed = within.selector;
  return [
    ...selectors(within.receiver, typed, (each) => each.startsWith(typed) && each !== typed, index),
    ...selectors(receiver, "", (each) => isNamed(each) && !each.includes(":"), index),
  ];
}

function elements(token: ScannedToken, text: string, offset: number, vocabulary: Vocabulary): Completions {
  const start = token.start + 1;
  const typed = text.slice(start, offset).replaceAll("''", "'").toLowerCase();
  // A quote on a later line is likelier to open another string than to close this one.
  const isClosed = !missingQuote(token) && !text.slice(offset, token.end).includes("\n");
  const [starting, containing]: [string[], string[]] = [[], []];
  for (const name of vocabulary.elementNames()) {
    const place = name.toLowerCase().indexOf(typed);
    if (place >= 0 && (place === 0 ? starting : containing).push(name) && starting.length >= mostElements)
      break;
  }
  const items = [...starting.sort(), ...containing].slice(0, mostElements).map(
    (label): Completion => ({
      kind: "element",
      label,
      detail: "element",
      insertion: quote(label).slice(1),
    }),
  );
  return { items, start, end: isClosed ? token.end : offset };
}

/** The string, comment or other literal that the cursor is inside. */
function enclosingToken(text: string, offset: number): ScannedToken | undefined {
  for (const token of scan(text)) {
    if (token.start >= offset) break;
    const isInside = offset < token.end || missingQuote(token) !== "";
    if (isInside && /^#?['"]/.test(token.text)) return token;
  }
  return undefined;
}

export function completionsAt(
  text: string,
  offset: number,
  scope: Scope,
  vocabulary: Vocabulary,
): Completions {
  const nothing = { items: [], start: offset, end: offset };
  const enclosing = enclosingToken(text, offset);
  if (enclosing) {
    const isOneLineString = /^'[^\n]*$/.test(text.slice(enclosing.start, offset));
    return isOneLineString ? elements(enclosing, text, offset, vocabulary) : nothing;
  }
  // A letter stands in for the rest of the word, so that there is one to read even before it is begun.
  const reading = new Reading(`${text.slice(0, offset)}x`, scope);
  const word = reading.mentions.at(-1);
  if (!word || word.end <= offset || /\d/.test(text.charAt(word.start - 1))) return nothing;
  const { index } = vocabulary;
  const span = { start: word.start, end: offset };
  if (word.kind === "send")
    return { ...span, items: distinct(messages(word.send.receiver, word.within, index)) };
  if (word.kind === "variable")
    return { ...span, items: distinct(variables(reading.variables, scope, vocabulary)) };
  const symbols = [...index.selectors].sort().map(
    (label): Completion => ({
      kind: "selector",
      label,
      detail: "",
      definitions: index.implementorsOf(label),
    }),
  );
  return { ...span, start: word.start + 1, items: symbols };
}
