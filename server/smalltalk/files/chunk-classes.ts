/** Recognises class definitions in a chunk, in the old form and the fluid one, without running them. */
import type { ClassDefinition } from "../../../shared/syntax/definitions.ts";
import { SourceError } from "../../../shared/syntax/source-error.ts";
import type { Expression, Message, Statement } from "../../../shared/syntax/tree.ts";

/** With a superclass it defines the class; without one it says more about it. */
export type ClassChunk = Pick<ClassDefinition, "name"> & Partial<ClassDefinition>;

type Parts = Map<string, Expression>;

const leftOut = new Map([
  ["uses", "Traits are left out. Inherit the methods from a superclass."],
  ["traits", "Traits are left out. Inherit the methods from a superclass."],
  ["poolDictionaries", "Shared pools are left out. Use class variables."],
  ["sharedPools", "Shared pools are left out. Use class variables."],
  ["layout", "Classes with indexed slots are left out. Keep an Array in a slot instead."],
]);

export function textOf(node: Expression | undefined): string | undefined {
  if (node?.kind !== "literal") return undefined;
  const { literal } = node;
  return literal.type === "string" || literal.type === "symbol" ? literal.value : undefined;
}

/** `Tank` or `Tank class`. */
export function homeIn(node: Expression | undefined): { name: string; isClassSide: boolean } | undefined {
  if (node?.kind === "variable") return { name: node.name, isClassSide: false };
  if (node?.kind !== "send" || node.message.selector !== "class" || node.receiver.kind !== "variable")
    return undefined;
  return { name: node.receiver.name, isClassSide: true };
}

function elementsOf(node: Expression): readonly Expression[] | undefined {
  if (node.kind === "brace") return node.elements;
  return node.kind === "literal" && node.literal.type === "array" ? node.literal.elements : undefined;
}

function isUnused(node: Expression): boolean {
  const isUsualLayout = node.kind === "variable" && node.name === "FixedLayout";
  return isUsualLayout || textOf(node)?.trim() === "" || elementsOf(node)?.length === 0;
}

function partsOf(messages: readonly Message[]): Parts {
  return new Map(
    messages.flatMap(({ selector, arguments: values }) =>
      values.map((value, index) => [selector.split(":")[index] ?? "", value] as const),
    ),
  );
}

function describe(
  receiver: Expression,
  subject: Expression | undefined,
  parts: Parts,
  source: string,
): ClassChunk | undefined {
  const home = homeIn(receiver);
  const name = home?.isClassSide ? homeIn(subject)?.name : textOf(subject);
  if (!home || name === undefined) return undefined;
  for (const [key, node] of parts) {
    const advice = leftOut.get(key);
    if (advice && !isUnused(node)) throw new SourceError(advice, source, node, "NotSupported");
  }
  const plain = (node: Expression): string => {
    const text = textOf(node);
    if (text === undefined) throw new SourceError("Expected a plain name, such as #level.", source, node);
    return text;
  };
  const either = (old: string, recent: string): Expression | undefined => parts.get(old) ?? parts.get(recent);
  const names = (node: Expression | undefined): string[] =>
    node ? (elementsOf(node)?.map(plain) ?? plain(node).match(/\S+/g) ?? []) : [];
  const slots = names(either("instanceVariableNames", "slots"));
  if (home.isClassSide) return { name, classSlots: slots };
  const packageNode = either("category", "package");
  return {
    name,
    superclass: home.name,
    slots,
    classVariables: names(either("classVariableNames", "sharedVariables")),
    package: packageNode ? plain(packageNode) : "Unpackaged",
  };
}

/** @throws SourceError for a definition that uses what is left out here */
export function classChunkIn(statement: Statement, source: string): ClassChunk | undefined {
  if (statement.kind !== "send" && statement.kind !== "cascade") return undefined;
  const { receiver } = statement;
  const parts = partsOf(statement.kind === "send" ? [statement.message] : statement.messages);
  const hasPart = (...keys: string[]): boolean => keys.some((key) => parts.has(key));
  if (receiver.kind === "send" && receiver.message.selector === "<<" && hasPart("slots", "package", "traits"))
    return describe(receiver.receiver, receiver.message.arguments[0], parts, source);
  if (statement.kind === "cascade" || !hasPart("instanceVariableNames")) return undefined;
  return describe(receiver, parts.get("subclass") ?? receiver, parts, source);
}
