import { parseMethod } from "../../../shared/syntax/parser.ts";
import { evaluateText } from "../code/evaluate-text.ts";
import { homeOf } from "../code/library-loader.ts";
import { fromText } from "../runtime/conversions.ts";
import { findClass } from "../runtime/globals.ts";
import type { Method } from "../runtime/method.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { nil } from "../runtime/values.ts";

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
  "CompiledMethod.methodClass": ({ definition }: Method) =>
    findClass(definition.className) ? homeOf(definition) : nil,
};
