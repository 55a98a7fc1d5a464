import { isCapitalized } from "../../../shared/syntax/selectors.ts";
import { unwound } from "./activations.ts";
import { type Behavior, classKey } from "./behavior.ts";
import { miscalled } from "./blocks.ts";
import { describe } from "./conversions.ts";
import { inherited, send } from "./dispatch.ts";
import { identical } from "./equivalence.ts";
import { float, WholeFloat } from "./numbers/tower.ts";
import { signal } from "./signals.ts";
import { progress } from "./stack-trace.ts";
import { unknownName } from "./unknown-names.ts";
import { Exit } from "./unwinding.ts";
import { nil, type Value } from "./values.ts";
import type { Variables } from "./variables.ts";

export const homeHasReturned =
  "This block cannot return with ^, because the method or script that made it has ended. Leave the ^ out.";

/** Every name that generated code uses beside its own variables and literals. */
export const support = {
  nil,
  send,
  inherited,
  identical,
  miscalled,
  progress,
  unwound,
  Exit,
  classKey,
  float,
  isSmall: Number.isSafeInteger,
  isArray: Array.isArray,
  floor: Math.floor,
  sqrt: Math.sqrt,

  unboxed: (value: Value): number => (value instanceof WholeFloat ? value.value : Number.NaN),

  notBoolean: (value: Value): never =>
    signal("NonBooleanReceiver", `A condition must be true or false, but this is ${describe(value)}.`),

  unassigned(name: string, variables: Variables): never {
    const { errorClass, message } = unknownName(name, variables.names());
    return signal(errorClass, message);
  },

  removedVariable(name: string, home: Behavior): never {
    const kind = isCapitalized(name) ? "class variable" : "slot";
    return signal(
      "UndeclaredVariable",
      `${home.name} no longer has the ${kind} ${name}. Add it again, or change the method that uses it.`,
    );
  },

  returnFrom: (home: Exit, value: Value): never =>
    home.isOpen ? home.take(value) : signal("BlockCannotReturn", homeHasReturned),
};
