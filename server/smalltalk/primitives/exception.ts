import { toBlock, toText } from "../runtime/conversions.ts";
import { classOf } from "../runtime/globals.ts";
import { deliver, type Handling, handlingOf } from "../runtime/handlers.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import { UnhandledError } from "../runtime/stack-trace.ts";
import type { SmalltalkObject } from "../runtime/values.ts";

function handling(exception: SmalltalkObject): Handling {
  return (
    handlingOf(exception) ??
    signal("Error", "Only a running handler can return, retry or resume its exception.")
  );
}

export const exceptionPrimitives: PrimitiveTable = {
  "Exception.signal": deliver,
  "Exception.return:": (self: SmalltalkObject, value) => handling(self).handler.take(value),
  "Exception.resumeUnchecked:": (self: SmalltalkObject, value) => handling(self).take(value),
  "Exception.retryUsing:": (self: SmalltalkObject, block) => handling(self).handler.retry(toBlock(block)),
  "Exception.retry": (self: SmalltalkObject) => {
    const { handler } = handling(self);
    return handler.retry(handler.body);
  },
  "Exception.endScriptSaying:": (self: SmalltalkObject, message) => {
    throw new UnhandledError(classOf(self).name, toText(message));
  },
};
