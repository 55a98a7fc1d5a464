import { classOf } from "../runtime/globals.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";

export const symbolPrimitives: PrimitiveTable = {
  // The quick way for `collect: #size`: a method that is linked already and takes no arguments.
  "Symbol.value:": (self: string, receiver) => {
    const linked = classOf(receiver).linked.get(self);
    return linked?.length === 0 ? linked.call(receiver) : undefined;
  },
};
