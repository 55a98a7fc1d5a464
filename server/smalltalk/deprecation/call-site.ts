import type { Behavior } from "../runtime/behavior.ts";
import { findClass } from "../runtime/globals.ts";
import { type Frame, framesOf, type Owner } from "../runtime/stack-trace.ts";

/** A method by its name on the stack, such as `Pump class>>named:`. */
export interface NamedMethod {
  readonly name: string;
  readonly selector: string;
  /** Undefined once the class is gone. */
  readonly home: Behavior | undefined;
}

/** A call of a deprecated method. */
export interface CallSite {
  /** Undefined where a script says `deprecated:` of itself. */
  readonly callee: NamedMethod | undefined;
  /** The nearest of the users' methods; undefined for a script. */
  readonly caller: NamedMethod | undefined;
  /** The caller's send, unless the call went through the library, as one by `perform:` does. */
  readonly offset: number | undefined;
}

/** JavaScript frames: enough to get past the library to a caller, and few enough for a loop. */
const framesWanted = 32;

const machinery = /^(?:Deprecation(?: class)?>>|Object>>deprecated:)/;

function named(owner: Owner | undefined): NamedMethod | undefined {
  if (typeof owner !== "string") return undefined;
  const split = owner.indexOf(">>");
  const [className = "", side] = owner.slice(0, split).split(" ");
  const found = findClass(className);
  return { name: owner, selector: owner.slice(split + 2), home: side ? found?.metaclass : found };
}

function isLibrarys({ owner }: Frame): boolean {
  const method = named(owner);
  return method !== undefined && !method.home?.userMethods.has(method.selector);
}

function recordedStack(): Error {
  const usualLimit = Error.stackTraceLimit;
  Error.stackTraceLimit = framesWanted;
  const recorded = new Error();
  Error.stackTraceLimit = usualLimit;
  return recorded;
}

/** Who called the method that is now saying that it is deprecated. */
export function currentCallSite(): CallSite {
  const frames = framesOf(recordedStack()).filter(({ owner }) => !machinery.test(String(owner)));
  const owner = frames[0]?.owner;
  // The method may say so from within a block.
  const activation = frames.findIndex((frame) => frame.owner === owner && !frame.isBlock);
  const callers = frames.slice(Math.max(activation, 0) + 1);
  const caller = callers.find((frame) => !isLibrarys(frame));
  const isDirect = activation >= 0 && caller === callers[0];
  return {
    callee: named(owner),
    caller: named(caller?.owner),
    offset: isDirect ? caller?.offset : undefined,
  };
}

/** Tells apart the versions of a method that is running: compiled code is named for its position table. */
export function runningVersionOf({ name }: NamedMethod): string | undefined {
  const usualFormat = Error.prepareStackTrace;
  Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName());
  const fileNames = recordedStack().stack as unknown as (string | undefined)[];
  Error.prepareStackTrace = usualFormat;
  const mark = JSON.stringify(name);
  return fileNames.find((each) => each?.includes(mark));
}
