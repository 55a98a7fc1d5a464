/**
 * A block is an arrow function with one parameter more than it declares. It checks its own arguments, so
 * callers need not, and it describes itself when that last parameter is the probe.
 */
import type { Behavior } from "./behavior.ts";
import { signal } from "./signals.ts";
import { type Block, nil, SmalltalkObject, type Value } from "./values.ts";

/** What the compiler knows of a block. */
export interface BlockOutline {
  readonly source: string;
  readonly argumentCount: number;
  /** The outer variables that it uses, `self` and workspace variables included, but no globals. */
  readonly capturedNames: readonly string[];
  /** Whether it has a `^`, which ties it to the method or script that made it. */
  readonly returns: boolean;
  /** The class of the method that it is written in. */
  readonly home: Behavior | undefined;
}

/**
 * Where a captured variable lives: in a workspace's `Variables`, or for a temporary, in an object that is the
 * same for all blocks that share it. `self` and arguments never change, and have none.
 */
export type Holder = object | undefined;

export class BlockDescription extends SmalltalkObject {
  readonly source: string;
  readonly returns: boolean;
  readonly captured: ReadonlyMap<string, Value>;

  /** @param holders one for each captured name */
  constructor(
    readonly outline: BlockOutline,
    values: readonly (Value | undefined)[],
    readonly holders: readonly Holder[],
  ) {
    super();
    const { source, returns, capturedNames } = outline;
    this.source = source;
    this.returns = returns;
    this.captured = new Map(capturedNames.map((name, index) => [name, values[index] ?? nil]));
  }
}

const probe = new SmalltalkObject();

export function argumentCountOfBlock(block: Block): number {
  return block.length - 1;
}

/** A block's source and the present values of what it captured. The block does not run. */
export function describeBlock(block: Block): BlockDescription {
  const description = block(...new Array<Value>(argumentCountOfBlock(block)).fill(nil), probe);
  if (description instanceof BlockDescription) return description;
  throw new Error("Only compiled blocks can be described.");
}

/** What a block does in place of running when it gets too few or too many arguments. */
export function miscalled(
  surplus: Value | undefined,
  outline: BlockOutline,
  captured: readonly (Value | undefined)[],
  holders: readonly Holder[],
): Value {
  if (surplus === probe) return new BlockDescription(outline, captured, holders);
  const count = outline.argumentCount;
  const takes = `${count === 0 ? "no" : count} argument${count === 1 ? "" : "s"}`;
  const given = surplus === undefined ? "fewer" : "more";
  return signal("ArgumentsCountMismatch", `The block takes ${takes}, but was given ${given}.`);
}
