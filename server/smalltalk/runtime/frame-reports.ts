import type { ErrorReport, FrameReport } from "../../../shared/refusal.ts";
import { type Activation, activationsOf } from "./activations.ts";
import { Behavior, Metaclass } from "./behavior.ts";
import { isKindOf } from "./conversions.ts";
import { classOf } from "./globals.ts";
import { references } from "./references.ts";
import { type Frame, UnhandledError } from "./stack-trace.ts";
import type { Slots, Value } from "./values.ts";

export interface RunningScript {
  readonly source: string;
  readonly serial: number;
  /** Its `self`, if it was given one. */
  readonly receiver?: Value | undefined;
}

/**
 * What an error view needs of the frames from `start` to `end`. It runs no Smalltalk, since the time limit
 * is over by now.
 */
export function frameReports(
  thrown: object | undefined,
  frames: readonly Frame[],
  [start, end]: readonly [number, number],
  script: RunningScript,
): FrameReport[] {
  const activations = thrown ? activationsOf(thrown, frames) : [];
  const refer = references.newOffer();

  const receiverAt = ({ owner, isBlock }: Frame, index: number): Value | undefined => {
    if (typeof owner === "number") return owner === script.serial ? script.receiver : undefined;
    if (owner === "Object>>doesNotUnderstand:") return misunderstanding(thrown)?._receiver;
    // A block with a ^ notes nothing, but its method is still running further out.
    const isHome = (each: Activation | undefined, at: number): boolean =>
      at > index && each?.routine.owner === owner;
    return (activations[index] ?? (isBlock ? activations.find(isHome) : undefined))?.receiver;
  };

  return frames.slice(start, end).map((frame, shown) => {
    const { owner, offset } = frame;
    const receiver = receiverAt(frame, start + shown);
    const { routine, values = [] } = activations[start + shown] ?? {};
    const named = values.map((value, index) => [routine?.parameterNames[index], refer(value)]);
    return {
      ...(typeof owner === "string" ? { method: owner, offset } : owner === script.serial && { offset }),
      ...(receiver !== undefined && { receiver: refer(receiver) }),
      ...(named.length > 0 && { arguments: Object.fromEntries(named) }),
    };
  });
}

/** The method whose absence ended the script, if that is what did. */
export function missingMethod(thrown: unknown): Pick<ErrorReport, "missing"> {
  const exception = misunderstanding(thrown);
  if (!exception) return {};
  const { _selector: selector, _lookupClass: lookedIn } = exception._message as Slots;
  if (typeof selector !== "string") return {};
  const home = lookedIn instanceof Behavior ? lookedIn : classOf(exception._receiver);
  const side = home instanceof Metaclass ? "class" : "instance";
  return { missing: { className: home.instanceSide.name, side, selector } };
}

function misunderstanding(thrown: unknown): Slots<"message" | "receiver"> | undefined {
  const exception = thrown instanceof UnhandledError ? thrown.exception : undefined;
  const isOne = exception !== undefined && isKindOf(exception, "MessageNotUnderstood");
  return isOne ? (exception as Slots<"message" | "receiver">) : undefined;
}
