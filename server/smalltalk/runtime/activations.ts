/**
 * The receivers and arguments of a failure's frames. V8's stack does not give them, so generated code notes
 * them in a `catch` as the failure passes, which costs nothing while all goes well.
 */
import type { Frame, Owner } from "./stack-trace.ts";
import { Exit } from "./unwinding.ts";
import type { Value } from "./values.ts";

/** What the compiler knows of a method or block that notes its activations. */
export interface Routine {
  readonly owner: Owner;
  /** Where a block lies in the source. */
  readonly block: { readonly start: number; readonly end: number } | undefined;
  readonly parameterNames: readonly string[];
}

export interface Activation {
  readonly routine: Routine;
  readonly values: readonly Value[];
  /** Blocks in scripts note none. */
  readonly receiver: Value | undefined;
}

/** More than a report shows. */
const mostNoted = 64;
const noted = new WeakMap<object, Activation[]>();

/** Answers what was thrown, to be thrown on. */
export function unwound(thrown: object, routine: Routine, values: Value[], receiver?: Value): object {
  if (thrown instanceof Exit) return thrown;
  const activations = noted.get(thrown) ?? [];
  if (activations.length < mostNoted) activations.push({ routine, values, receiver });
  noted.set(thrown, activations);
  return thrown;
}

/** One for each frame, where it noted itself. Both run from the innermost outward. */
export function activationsOf(thrown: object, frames: readonly Frame[]): (Activation | undefined)[] {
  const waiting = [...(noted.get(thrown) ?? [])];
  return frames.map((frame) => (waiting[0] && isIn(waiting[0].routine, frame) ? waiting.shift() : undefined));
}

function isIn({ owner, block }: Routine, frame: Frame): boolean {
  if (owner !== frame.owner) return false;
  return block ? frame.isBlock && block.start <= frame.offset && frame.offset < block.end : !frame.isBlock;
}
