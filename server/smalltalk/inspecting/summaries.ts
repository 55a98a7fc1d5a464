import type { Summary } from "../../../shared/protocol/inspection.ts";
import { classOf } from "../runtime/globals.ts";
import { printUpTo } from "../runtime/printing.ts";
import type { Value } from "../runtime/values.ts";
import { attemptEach } from "./attempts.ts";

const mostCharacters = 1000;
const limitMs = 200;
/** A whole page of endless `printOn:`s must still end within the script's time. */
const slowOnesBorne = { ofOneClass: 2, inAll: 4 };

export function summariesOf(values: readonly Value[]): Summary[] {
  const outcomes = attemptEach(
    values,
    limitMs,
    (value) => printUpTo(value, mostCharacters, "…"),
    isWorthTrying,
  );
  return outcomes.map((outcome, index) => ({
    className: classOf(values[index] as Value).name,
    text:
      "result" in outcome
        ? outcome.result
        : `It cannot be printed. ${outcome.problem.slice(0, mostCharacters)}`,
    isPrinted: "result" in outcome,
  }));
}

function isWorthTrying(value: Value, slowOnes: readonly Value[]): boolean {
  if (typeof value !== "object") return true;
  const alike = slowOnes.filter((each) => classOf(each) === classOf(value));
  return alike.length < slowOnesBorne.ofOneClass && slowOnes.length < slowOnesBorne.inAll;
}
