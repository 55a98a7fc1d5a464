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
  "CompiledMethod.methodClass": ({ definition }: Method) =>
    findClass(definition.className) ? homeOf(definition) : nil,
};
