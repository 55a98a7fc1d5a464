import { integer } from "../runtime/numbers/tower.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";

export const timePrimitives: PrimitiveTable = {
  "DateAndTime class.unixNanoSecondsNow": () => integer(BigInt(Date.now()) * 1_000_000n),
  // Subtracting from zero keeps UTC's offset from being -0.
  "DateAndTime class.localOffsetMinutes": () => 0 - Math.round(new Date().getTimezoneOffset()),
  "Time class.microsecondClockValue": () => Math.floor(performance.now() * 1000),
};
