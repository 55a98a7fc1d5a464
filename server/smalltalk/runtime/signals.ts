import { send } from "./dispatch.ts";
import { classNamed } from "./globals.ts";
import { MutableString } from "./mutable-string.ts";
import { UnhandledError } from "./stack-trace.ts";

/** Signals an exception that a script can handle, but not resume. */
export function signal(className: string, messageText: string): never {
  send(classNamed(className), "signal:", new MutableString(messageText));
  throw new UnhandledError(className, messageText);
}
