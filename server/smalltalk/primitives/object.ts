import { argumentCountOf } from "../../../shared/syntax/selectors.ts";
import { toArray, toText } from "../runtime/conversions.ts";
import { send } from "../runtime/dispatch.ts";
import { identical } from "../runtime/equivalence.ts";
import { classOf } from "../runtime/globals.ts";
import type { SlotKey } from "../runtime/mangling.ts";
import { WholeFloat } from "../runtime/numbers/tower.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { signal } from "../runtime/signals.ts";
import type { Slots, Value } from "../runtime/values.ts";
import { hashOfText } from "./string.ts";

const identityHashes = new WeakMap<object, number>();
let hashesGiven = 0;

function identityHash(value: Value): number {
  if (value instanceof WholeFloat) return value.value + 0;
  if (typeof value !== "object" && typeof value !== "function") return hashOfText(String(value));
  const hash = identityHashes.get(value) ?? ++hashesGiven;
  identityHashes.set(value, hash);
  return hash;
}

function keyOfSlot(receiver: Value, name: Value): SlotKey {
  const { layout, name: className } = classOf(receiver);
  return layout.get(toText(name)) ?? signal("NotFound", `${className} has no slot named ${toText(name)}.`);
}

export const objectPrimitives: PrimitiveTable = {
  "Object.class": classOf,
  "Object.==": identical,
  "Object.identityHash": identityHash,
  "Object.shallowCopy": (self: Slots) => {
    const behavior = classOf(self);
    if (behavior.isBuiltIn) return self;
    const copy = behavior.instantiate();
    for (const key of behavior.layout.values()) Reflect.set(copy, key, self[key]);
    return copy;
  },
  "Object.instVarNamed:": (self: Slots, name) => self[keyOfSlot(self, name)],
  "Object.instVarNamed:put:": (self: Slots, name, value) => {
    self[keyOfSlot(self, name)] = value;
    return value;
  },
  "Object.perform:withArguments:": (self: Value, name, collection) => {
    const [selector, values] = [toText(name), toArray(collection)];
    const needed = argumentCountOf(selector) ?? 0;
    if (needed !== values.length) {
      const takes = `${needed} argument${needed === 1 ? "" : "s"}`;
      signal("ArgumentsCountMismatch", `#${selector} takes ${takes}, but was given ${values.length}.`);
    }
    return send(self, selector, ...values);
  },
};
