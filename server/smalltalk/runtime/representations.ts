import { type Behavior, Metaclass } from "./behavior.ts";
import { Character } from "./character.ts";
import { HashedStorage } from "./hashed-storage.ts";
import { Method, type MethodFunction } from "./method.ts";
import { MutableString } from "./mutable-string.ts";
import { Fraction, ScaledDecimal, WholeFloat } from "./numbers/tower.ts";
import { OrderedStorage } from "./ordered-storage.ts";
import { TextStorage } from "./text-storage.ts";
import { UndefinedObject } from "./values.ts";

/** The classes whose instances are JavaScript's own values or the runtime's, and not a row of slots. */
export const builtInPrototypes: ReadonlyMap<string, object> = new Map<string, object>([
  ["Array", Array.prototype],
  ["BlockClosure", Function.prototype],
  ["Symbol", String.prototype],
  ["Character", Character.prototype],
  ["CompiledMethod", Method.prototype],
  ["Float", WholeFloat.prototype],
  ["Fraction", Fraction.prototype],
  ["HashedStorage", HashedStorage.prototype],
  ["Metaclass", Metaclass.prototype],
  ["OrderedStorage", OrderedStorage.prototype],
  ["ScaledDecimal", ScaledDecimal.prototype],
  ["String", MutableString.prototype],
  ["TextStorage", TextStorage.prototype],
  ["UndefinedObject", UndefinedObject.prototype],
]);

type Candidate = MethodFunction | undefined;

/** One JavaScript prototype that serves two classes. */
interface SharedPrototype {
  readonly prototype: object;
  readonly classNames: readonly [string, string];
  /** Answers a method that picks between theirs. Where one is missing it answers undefined, as a miss does. */
  choose(first: Candidate, second: Candidate): (this: never, ...values: never[]) => unknown;
}

const sharedPrototypes: readonly SharedPrototype[] = [
  {
    prototype: Number.prototype,
    classNames: ["SmallInteger", "Float"],
    choose: (first, second) =>
      function (this: number, ...values) {
        return Number.isSafeInteger(this) ? first?.apply(this, values) : second?.apply(this, values);
      },
  },
  {
    prototype: BigInt.prototype,
    classNames: ["LargePositiveInteger", "LargeNegativeInteger"],
    choose: (first, second) =>
      function (this: bigint, ...values) {
        return this > 0n ? first?.apply(this, values) : second?.apply(this, values);
      },
  },
  {
    prototype: Boolean.prototype,
    classNames: ["True", "False"],
    choose: (first, second) =>
      function (this: boolean, ...values) {
        return this ? first?.apply(this, values) : second?.apply(this, values);
      },
  },
];

export function sharedPrototypeOf({ name }: Behavior): SharedPrototype | undefined {
  return sharedPrototypes.find(({ classNames }) => classNames.includes(name));
}

export function hasBuiltInInstances(behavior: Behavior): boolean {
  return (
    builtInPrototypes.has(behavior.name) ||
    sharedPrototypeOf(behavior) !== undefined ||
    behavior.lineage().some(({ name }) => name === "Behavior")
  );
}
