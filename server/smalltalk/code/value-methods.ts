import type { MethodDefinition } from "../../../shared/syntax/definitions.ts";
import { compileMethod } from "../compiler/compile.ts";
import { type Behavior, Metaclass, type SmalltalkClass } from "../runtime/behavior.ts";
import { isValueClass } from "../runtime/immutability.ts";
import { Method } from "../runtime/method.ts";

/** An accessor of one of these names would stop an instance from being built, compared or printed. */
const reservedSelectors = new Set(["class", "className", "hash", "initialize", "printString", "storeString"]);

/**
 * Gives a user's subclass of Value its constructor and accessors. They follow from the slots, so they are
 * never stored; as library methods, they give way to a user's own.
 */
export function deriveValueMethods(side: Behavior): void {
  const { instanceSide } = side;
  if (instanceSide.origin === "library") return;
  side.libraryMethods.clear();
  if (!isValueClass(instanceSide)) return;
  if (side === instanceSide) deriveAccessors(instanceSide);
  else deriveConstructor(instanceSide);
}

function deriveAccessors(target: SmalltalkClass): void {
  for (const slot of target.definition.slots) {
    if (!reservedSelectors.has(slot)) derive(target, "accessing", slot, `${slot}\n\t^ ${slot}`);
  }
}

function deriveConstructor(target: SmalltalkClass): void {
  const slots = [...target.layout.keys()];
  if (slots.length === 0) return;
  const pattern = slots.map((slot) => `${slot}: ${slot}`).join(" ");
  const body = `^ self newWith: #(${slots.map((slot) => `#${slot}`).join(" ")}) values: { ${slots.join(". ")} }`;
  derive(target.metaclass, "instance creation", `${slots.join(":")}:`, `${pattern}\n\t${body}`);
}

function derive(home: Behavior, protocol: string, selector: string, source: string): void {
  const definition: MethodDefinition = {
    kind: "method",
    className: home.instanceSide.name,
    side: home instanceof Metaclass ? "class" : "instance",
    selector,
    protocol,
    source,
  };
  home.libraryMethods.set(selector, new Method(definition, () => compileMethod(source, home)));
}
