import { argumentCountOfBlock, describeBlock } from "../runtime/blocks.ts";
import { fromText, toArray, toBlock } from "../runtime/conversions.ts";
import { runProtected } from "../runtime/handlers.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { ifCurtailed } from "../runtime/unwinding.ts";
import type { Block } from "../runtime/values.ts";

export const blockPrimitives: PrimitiveTable = {
  "BlockClosure.value": (self: Block, ...values) => self(...values),
  "BlockClosure.valueWithArguments:": (self: Block, values) =>
    // One argument too many is enough for the block to complain.
    self(...toArray(values).slice(0, argumentCountOfBlock(self) + 1)),
  "BlockClosure.numArgs": argumentCountOfBlock,
  "BlockClosure.sourceCode": (self: Block) => fromText(describeBlock(self).source),
  "BlockClosure.on:do:": runProtected,
  "BlockClosure.ifCurtailed:": (self: Block, cleanUp) => ifCurtailed(self, toBlock(cleanUp)),
};
