/** Handlers run on top of the stack that signalled, so resuming is a plain return to the signal. */
import { send } from "./dispatch.ts";
import { Exit } from "./unwinding.ts";
import type { Block, Value } from "./values.ts";

/** One `on:do:` in progress. */
export class Handler extends Exit {
  #nextAttempt: Block | undefined;

  constructor(
    readonly body: Block,
    readonly exceptions: Value,
    readonly action: Value,
    readonly outer: Handler | undefined,
  ) {
    super();
  }

  retry(body: Block): never {
    this.#nextAttempt = body;
    throw this;
  }

  takeNextAttempt(): Block | undefined {
    const attempt = this.#nextAttempt;
    this.#nextAttempt = undefined;
    return attempt;
  }
}

/** One handler at work on one exception. Taking this exit resumes the signal. */
export class Handling extends Exit {
  /** An exception to signal in place of the one being handled. */
  replacement: Value | undefined;

  constructor(readonly handler: Handler) {
    super();
  }

  resignalAs(replacement: Value): never {
    this.replacement = replacement;
    throw this;
  }
}

let innermost: Handler | undefined;
const handlings = new WeakMap<object, Handling | undefined>();

/** A time-out runs no `finally`, and so leaves its script's handlers behind. */
export function forgetHandlers(): void {
  innermost = undefined;
}

/** Runs a task whose errors are not for the running script to handle, and which may time out on its own. */
export function withoutHandlers(task: () => void): void {
  const outer = innermost;
  innermost = undefined;
  try {
    task();
  } finally {
    innermost = outer;
  }
}

export function handlingOf(exception: object): Handling | undefined {
  const handling = handlings.get(exception);
  return handling?.isOpen ? handling : undefined;
}

export function runProtected(body: Block, exceptions: Value, action: Value): Value {
  const handler = new Handler(body, exceptions, action, innermost);
  try {
    for (let attempt: Block | undefined = body; attempt; attempt = handler.takeNextAttempt()) {
      try {
        innermost = handler;
        return attempt();
      } catch (thrown) {
        if (thrown !== handler) throw thrown;
      }
    }
    return handler.value;
  } finally {
    innermost = handler.outer;
  }
}

/** Answers the value that the exception was resumed with, or undefined if no handler wants it. */
export function deliver(exception: Value & object): Value | undefined {
  const resumed = withHandlerFor(exception, (handler) => handle(exception, handler));
  return resumed?.replacement === undefined ? resumed?.value : send(resumed.replacement, "signal");
}

export function isHandled(exception: Value): boolean {
  return withHandlerFor(exception, () => true) ?? false;
}

function withHandlerFor<Result>(exception: Value, use: (handler: Handler) => Result): Result | undefined {
  const signalledUnder = innermost;
  try {
    for (let handler = signalledUnder; handler; handler = handler.outer) {
      // Whatever goes wrong in a handler is for the handlers outside it.
      innermost = handler.outer;
      if (send(handler.exceptions, "handles:", exception) === true) return use(handler);
    }
    return undefined;
  } finally {
    innermost = signalledUnder;
  }
}

/** Comes back only if the handler resumes. */
function handle(exception: Value & object, handler: Handler): Handling {
  const earlier = handlings.get(exception);
  const handling = new Handling(handler);
  handlings.set(exception, handling);
  try {
    return handler.take(send(handler.action, "cull:", exception));
  } catch (thrown) {
    if (thrown !== handling) throw thrown;
    return handling;
  } finally {
    handling.isOpen = false;
    handlings.set(exception, earlier);
  }
}
