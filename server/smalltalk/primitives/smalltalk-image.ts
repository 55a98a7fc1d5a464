import manifest from "../../../package.json" with { type: "json" };
import { isCapitalized, isVariableName } from "../../../shared/syntax/selectors.ts";
import { evaluateText } from "../code/evaluate-text.ts";
import { fromText, toText } from "../runtime/conversions.ts";
import { allClasses, globals, isFixedGlobal } from "../runtime/globals.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import type { Value } from "../runtime/values.ts";

function assignableName(key: Value): string {
  const name = toText(key);
  if (!isVariableName(name) || !isCapitalized(name)) {
    signal("Error", `'${name}' cannot name a global. Use a capital, then letters and digits.`);
  }
  if (isFixedGlobal(name))
    signal("Error", `${name} cannot be replaced or removed here. Choose another name.`);
  return name;
}

export const imagePrimitives: PrimitiveTable = {
  "Compiler.evaluate:": (_, text) => evaluateText(toText(text)),
  "SmalltalkImage.at:ifAbsent:": (_, key) => globals.at(toText(key)),
  "SmalltalkImage.at:put:": (_, key, value) => {
    globals.declare(assignableName(key)).value = value;
    return value;
  },
  "SmalltalkImage.forget:": (_, key) => {
    globals.declare(assignableName(key)).value = undefined;
  },
  "SmalltalkImage.version": () => fromText(`WebHMI ${manifest.version}`),
  "SmalltalkImage.keys": () => globals.names(),
  "SmalltalkImage.allClasses": allClasses,
  "SmalltalkImage.millisecondClockValue": () => Math.floor(performance.now()),
};
