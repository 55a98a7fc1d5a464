import { nil, type Value } from "./values.ts";

/**
 * A place on the stack that control can jump back to: a method that a block returns from, or a handler.
 * The jump throws the exit itself, which unlike an Error records no stack.
 */
export class Exit {
  value: Value = nil;
  /** False once the place has left the stack. */
  isOpen = true;

  take(value: Value): never {
    this.value = value;
    throw this;
  }
}

/** Runs `body`, and runs `cleanUp` if control leaves it by a jump or a failure. */
export function ifCurtailed(body: () => Value, cleanUp: () => Value): Value {
  try {
    return body();
  } catch (thrown) {
    try {
      cleanUp();
    } catch (later) {
      // A jump may be diverted. A script that has failed stays failed, whatever its clean-up does.
      if (thrown instanceof Exit) throw later;
    }
    throw thrown;
  }
}
