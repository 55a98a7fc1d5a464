/**
 * Compiled code sends a message as `receiver.$selector?.(…) ?? send(receiver, selector, …)`. The first send
 * to each class misses, and links the method into the class's prototype; V8's inline caches do the rest.
 */
import type { Behavior } from "./behavior.ts";
import { allBehaviors, classNamed, classOf } from "./globals.ts";
import { methodKey } from "./mangling.ts";
import type { MethodFunction } from "./method.ts";
import { sharedPrototypeOf } from "./representations.ts";
import type { Value } from "./values.ts";

/** Spares the search through every class for most methods of a package that is being loaded. */
const everLinked = new Set<string>();

export function send(receiver: Value, selector: string, ...values: Value[]): Value {
  return functionFor(classOf(receiver), selector).apply(receiver, values);
}

/** What a `super` send in a method of `home` runs. */
export function inherited(home: Behavior, selector: string): MethodFunction {
  return home.superclass ? functionFor(home.superclass, selector) : notUnderstood(home, selector);
}

/** Makes the next send of a selector look its method up again. */
export function unlinkSelector(selector: string): void {
  if (!everLinked.has(selector)) return;
  for (const behavior of allBehaviors()) {
    if (behavior.linked.has(selector)) unlink(behavior, selector);
  }
}

export function unlinkBehavior(behavior: Behavior): void {
  for (const selector of behavior.linked.keys()) unlink(behavior, selector);
}

function functionFor(behavior: Behavior, selector: string): MethodFunction {
  return behavior.linked.get(selector) ?? link(behavior, selector) ?? notUnderstood(behavior, selector);
}

function notUnderstood(lookupClass: Behavior, selector: string): MethodFunction {
  return function (...values) {
    const message = send(classNamed("Message"), "selector:arguments:", selector, values);
    send(message, "lookupClass:", lookupClass);
    return send(this, "doesNotUnderstand:", message);
  };
}

/** Each class gets its own copy of an inherited method, so that the sends to self in it see one class. */
function link(behavior: Behavior, selector: string): MethodFunction | undefined {
  const method = behavior.lookUp(selector);
  if (!method) return undefined;
  const linked = method.newFunction();
  everLinked.add(selector);
  behavior.linked.set(selector, linked);
  publish(behavior.instancePrototype, selector, linked);

  const shared = sharedPrototypeOf(behavior);
  if (shared) {
    const classes = shared.classNames.map(classNamed);
    const [first, second] = classes.map((each) => each.linked.get(selector));
    const isCommon = classes.every((each) => each.lookUp(selector) === method);
    publish(shared.prototype, selector, isCommon ? linked : shared.choose(first, second));
  }
  return linked;
}

/** Deleting first keeps the property a constant to V8, which overwriting it would not. */
function publish(prototype: object, selector: string, value: unknown): void {
  const key = methodKey(selector);
  Reflect.deleteProperty(prototype, key);
  Object.defineProperty(prototype, key, { value, configurable: true });
}

function unlink(behavior: Behavior, selector: string): void {
  const key = methodKey(selector);
  Reflect.deleteProperty(behavior.instancePrototype, key);
  const shared = sharedPrototypeOf(behavior);
  if (shared) Reflect.deleteProperty(shared.prototype, key);
  // Last, so that unlinking again finishes what a time-out cut short.
  behavior.linked.delete(selector);
}
