import { fromText, toBlock, toText } from "../runtime/conversions.ts";
import { classOf } from "../runtime/globals.ts";
import { deliver, type Handling, handlingOf, isHandled } from "../runtime/handlers.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import { framesOf, UnhandledError } from "../runtime/stack-trace.ts";
import type { SmalltalkObject } from "../runtime/values.ts";

/** Of a test's mishap, so that it fits in a script's printed result. */
const reported = { characters: 4000, frames: 200 };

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
  "Exception.isNested": isHandled,
  "Exception.resignalAs:": (self: SmalltalkObject, other) => handling(self).resignalAs(other),
  "Exception.retryUsing:": (self: SmalltalkObject, block) => handling(self).handler.retry(toBlock(block)),
  "Exception.retry": (self: SmalltalkObject) => {
    const { handler } = handling(self);
    return handler.retry(handler.body);
  },
  "Exception.endScriptSaying:": (self: SmalltalkObject, message) => {
    throw new UnhandledError(classOf(self).name, toText(message), self);
  },
  "CommandLineTestResult.jsonWithStackFor:saying:": (_, className, text) => {
    const error = new UnhandledError(toText(className), toText(text).slice(0, reported.characters));
    const frames = framesOf(error).slice(0, reported.frames);
    return fromText(JSON.stringify({ class: error.className, message: error.message, frames }));
  },
};
