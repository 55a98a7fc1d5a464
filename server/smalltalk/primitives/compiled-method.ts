import { parseMethod } from "../../../shared/syntax/parser.ts";
import type { Literal, Statement } from "../../../shared/syntax/tree.ts";
import { nodesIn } from "../../../shared/syntax/walk.ts";
import { evaluateText } from "../code/evaluate-text.ts";
import { homeOf } from "../code/library-loader.ts";
import { fromText, toText } from "../runtime/conversions.ts";
import { findClass } from "../runtime/globals.ts";
import type { Method } from "../runtime/method.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { nil } from "../runtime/values.ts";

function symbolsIn(literal: Literal): string[] {
  if (literal.type === "array") return literal.elements.flatMap((each) => symbolsIn(each.literal));
  return literal.type === "symbol" ? [literal.value] : [];
}

function selectorsOf(node: Statement): string[] {
  if (node.kind === "send") return [node.message.selector];
  if (node.kind === "cascade") return node.messages.map(({ selector }) => selector);
  return node.kind === "literal" ? symbolsIn(node.literal) : [];
}

function refersTo(source: string, selector: string): boolean {
  // Searching the text first spares parsing nearly every method.
  if (!selector.split(":").every((part) => source.includes(part))) return false;
  return nodesIn(parseMethod(source).body).some((node) => selectorsOf(node).includes(selector));
}

export const compiledMethodPrimitives: PrimitiveTable = {
  "CompiledMethod.selector": ({ definition }: Method) => definition.selector,
  "CompiledMethod.protocolName": ({ definition }: Method) => definition.protocol,
  "CompiledMethod.sourceCode": ({ definition }: Method) => fromText(definition.source),
  "CompiledMethod.argumentNames": ({ definition }: Method) =>
    parseMethod(definition.source).parameters.map(({ name }) => name),
  "CompiledMethod.comments": ({ definition }: Method) =>
    parseMethod(definition.source).comments.map(({ text }) => fromText(text)),
  "CompiledMethod.pragmaParts": ({ definition: { source } }: Method) =>
    parseMethod(source).pragmas.map((pragma) => {
      // Within a literal array, a bare word is a symbol, as it is in a pragma.
      const literals = pragma.arguments.map(({ start, end }) => source.slice(start, end));
      return [pragma.selector, evaluateText(`#(${literals.join(" ")})`)];
    }),
  "CompiledMethod.refersToSelector:": ({ definition }: Method, selector) =>
    refersTo(definition.source, toText(selector)),
  "CompiledMethod.methodClass": ({ definition }: Method) =>
    findClass(definition.className) ? homeOf(definition) : nil,
};
