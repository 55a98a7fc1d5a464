import type { KeptBlock } from "../../../shared/model/kept-block.ts";
import { reviveBlock, storeBlock } from "../../smalltalk/image/stored-block.ts";
import { argumentCountOfBlock } from "../../smalltalk/runtime/blocks.ts";
import { type Block, describeBlock, signal, type Value, wrongKind } from "../../smalltalk/smalltalk.ts";
import { outsidersOf } from "./outsiders.ts";
import type { Stage } from "./stage.ts";

/** Makes a script's block fit for a record, or signals why it cannot be. */
export function keepBlock(stage: Stage, block: Value, mostArguments = 0): KeptBlock {
  if (typeof block !== "function") return wrongKind("a block", block);
  const count = argumentCountOfBlock(block);
  if (count > mostArguments) {
    const allowed = mostArguments === 0 ? "none" : `at most ${mostArguments}`;
    signal(
      "InvalidValue",
      `This block takes ${count} argument${count === 1 ? "" : "s"}, but may take ${allowed}.`,
    );
  }
  const stored = stage.write(() => storeBlock(block, outsidersOf(stage)));
  return { ...stored, capturedNames: [...describeBlock(block).captured.keys()] };
}

/** A new block each time, with a new copy of what it captured. */
export function blockFrom(stage: Stage, kept: KeptBlock): Block {
  return stage.write(() => reviveBlock(kept, outsidersOf(stage)));
}
