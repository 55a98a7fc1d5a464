import { codeIdOf, type Definition, type MethodDefinition } from "../../../shared/syntax/definitions.ts";
import type { Span } from "../../../shared/syntax/tree.ts";
import type { CodeIndex } from "../state/code-index.ts";
import { type Mention, Reading } from "./reading.ts";
import { lookupPathOf, type Receiver } from "./receivers.ts";
import { scan } from "./scan.ts";
import type { Scope } from "./scope.ts";

/** The class or the selector at a place in the text. */
export interface Subject extends Span {
  readonly kind: "class" | "selector";
  readonly name: string;
  /** One where the receiver is evident; otherwise every implementor. */
  readonly definitions: readonly Definition[];
}

function methodsFor(selector: string, receiver: Receiver, index: CodeIndex): readonly MethodDefinition[] {
  const found = lookupPathOf(receiver, index)
    .map((home) => index.method({ ...home, selector }))
    .find(Boolean);
  return found ? [found] : index.implementorsOf(selector);
}

function subjectOf(mention: Mention, index: CodeIndex): Subject {
  const { start, end } = mention;
  const { selector: name, receiver } =
    mention.kind === "send" ? mention.send : ({ selector: mention.name, receiver: "unknown" } as const);
  const named = mention.kind !== "send" && index.classes.get(name);
  if (named) return { kind: "class", name, definitions: [named], start, end };
  const definitions = methodsFor(name, receiver, index);
  // A variable has no definition, but it may be a selector that was typed alone to look for its senders.
  return { kind: "selector", name, definitions: mention.kind === "variable" ? [] : definitions, start, end };
}

export function subjectAt(text: string, offset: number, scope: Scope, index: CodeIndex): Subject | undefined {
  const mention = new Reading(text, scope).mentions.findLast(
    ({ start, end }) => start <= offset && offset <= end,
  );
  return mention && subjectOf(mention, index);
}

/** A class's comment, or the one that heads a method's body. */
export function commentOf(definition: Definition): string {
  if (definition.kind === "class") return definition.comment.trim();
  const patternTokens = definition.selector.endsWith(":")
    ? 2 * (definition.selector.split(":").length - 1)
    : 2;
  const comments: string[] = [];
  let passed = 0;
  for (const { kind, text } of scan(definition.source)) {
    if (kind === "comment") comments.push(text.slice(1, -1).replaceAll('""', '"').trim());
    else if (++passed > patternTokens || comments.length > 0) break;
  }
  return comments.join("\n").replace(/\n[ \t]+/g, "\n");
}

const mostShown = 3;

/** What to say about a subject: a heading and a plain text for each of its first definitions. */
export function describe({ definitions }: Subject): { readonly heading: string; readonly text: string }[] {
  const all = definitions.map((each) => ({ heading: codeIdOf(each), text: commentOf(each) }));
  const shown = all.sort((a, b) => Number(!a.text) - Number(!b.text)).slice(0, mostShown);
  const more = all.length - shown.length;
  return more > 0 ? [...shown, { heading: "", text: `and ${more} more` }] : shown;
}
