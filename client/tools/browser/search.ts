import { printShape } from "../../../shared/syntax/class-shape.ts";
import type { ClassDefinition, Definition, MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { parseMethod } from "../../../shared/syntax/parser.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { LiteralNode, Span, Statement } from "../../../shared/syntax/tree.ts";
import { nodesIn } from "../../../shared/syntax/walk.ts";
import type { CodeIndex } from "../state/code-index.ts";
import type { Visits } from "../tool.ts";
import { byName } from "./packages.ts";
import { methodSubject, type Subject, titleOf } from "./subject.ts";

export type Query = Extract<Visits["browser"], { find: string }>;

export interface Hit {
  readonly subject: Subject;
  readonly definition: Definition;
  readonly group: string;
  /** The subject's text, and what was found in it. */
  readonly text: string;
  readonly spans: readonly Span[];
}

/** Where a text occurs, in any case. */
function occurrences(wanted: string): (text: string) => Span[] {
  const pattern = new RegExp(wanted.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "giu");
  return (text) =>
    Array.from(text.matchAll(pattern), ({ index, 0: match }) => ({
      start: index,
      end: index + match.length,
    }));
}

/** A stored method may be damaged; it then has no sends. */
function nodesOf({ source }: MethodDefinition): Statement[] {
  try {
    return nodesIn(parseMethod(source).body);
  } catch (thrown) {
    if (thrown instanceof SourceError) return [];
    throw thrown;
  }
}

function symbolsIn(node: LiteralNode, name: string): Span[] {
  const { literal } = node;
  if (literal.type === "array") return literal.elements.flatMap((each) => symbolsIn(each, name));
  return literal.type === "symbol" && literal.value === name ? [node] : [];
}

/** A symbol counts too, since it can be performed. */
function sendsIn(node: Statement, selector: string): Span[] {
  if (node.kind === "literal") return symbolsIn(node, selector);
  if (node.kind !== "send" && node.kind !== "cascade") return [];
  const messages = node.kind === "send" ? [node.message] : node.messages;
  return messages.flatMap((each) => (each.selector === selector ? each.selectorParts : []));
}

function usesIn(node: Statement, name: string): Span[] {
  const variable = node.kind === "assignment" ? node.variable : node;
  return variable.kind === "variable" && variable.name === name ? [variable] : [];
}

function methodHit(definition: MethodDefinition, group: string, spans: readonly Span[] = []): Hit {
  const inOrder = spans.map(({ start, end }) => ({ start, end })).sort((a, b) => a.start - b.start);
  return { subject: methodSubject(definition), definition, group, text: definition.source, spans: inOrder };
}

function classHit(definition: ClassDefinition, group: string, spansIn: (text: string) => Span[]): Hit {
  const text = printShape(definition);
  const subject = { kind: "definition", className: definition.name, side: "instance" } as const;
  return { subject, definition, group, text, spans: spansIn(text) };
}

const hasSpans = ({ spans }: Hit): boolean => spans.length > 0;

/** Only the methods that have the name's first part somewhere are parsed. */
function parsedHits(
  index: CodeIndex,
  name: string,
  spansIn: (node: Statement, name: string) => Span[],
): Hit[] {
  const [clue = name] = name.split(":");
  return index.methods
    .filter(({ source }) => source.includes(clue))
    .map((each) =>
      methodHit(
        each,
        "Methods",
        nodesOf(each).flatMap((node) => spansIn(node, name)),
      ),
    )
    .filter(hasSpans);
}

function textHits(index: CodeIndex, wanted: string): Hit[][] {
  const spansIn = occurrences(wanted);
  const classes = [...index.classes.values()];
  const has = (name: string) => spansIn(name).length > 0;
  const comments = classes.map((definition): Hit => {
    const { name: className, comment: text } = definition;
    return {
      subject: { kind: "comment", className },
      definition,
      group: "In source and comments",
      text,
      spans: spansIn(text),
    };
  });
  const inMethods = (isNamed: boolean, group: string) =>
    index.methods
      .filter(({ selector }) => has(selector) === isNamed)
      .map((each) => methodHit(each, group, spansIn(each.source)));
  const inClasses = (isNamed: boolean, group: string) =>
    classes.filter(({ name }) => has(name) === isNamed).map((each) => classHit(each, group, spansIn));
  const inText = [
    ...inMethods(false, "In source and comments"),
    ...inClasses(false, "In source and comments"),
    ...comments,
  ];
  return [inClasses(true, "Class names"), inMethods(true, "Selectors"), inText.filter(hasSpans)];
}

const finders: Readonly<Record<Query["find"], (index: CodeIndex, name: string) => Hit[][]>> = {
  senders: (index, name) => [parsedHits(index, name, sendsIn)],
  implementors: (index, name) => [index.implementorsOf(name).map((each) => methodHit(each, "Methods"))],
  references: (index, name) => [
    parsedHits(index, name, usesIn),
    [...index.classes.values()]
      .filter(({ superclass }) => superclass === name)
      .map((each) => classHit(each, "Subclasses", () => [{ start: 0, end: name.length }])),
  ],
  text: textHits,
};

/** In each group, users' code comes first. */
export function search(index: CodeIndex, { find, name }: Query): Hit[] {
  const wanted = find === "text" ? name : name.replace(/^#|\s/g, "");
  if (!wanted) return [];
  const rank = ({ definition }: Hit) => Number(!index.isUsers(definition));
  return finders[find](index, wanted).flatMap((group) =>
    group.sort((a, b) => rank(a) - rank(b) || byName(titleOf(a.subject), titleOf(b.subject))),
  );
}
