/**
 * Every Smalltalk object, as JavaScript holds it:
 *
 * | JavaScript                   | Smalltalk                                                |
 * |------------------------------|----------------------------------------------------------|
 * | a number                     | a SmallInteger if it is a safe integer, else a Float     |
 * | a bigint                     | a large integer; never one that a SmallInteger can hold  |
 * | a boolean                    | true or false                                            |
 * | a string                     | a Symbol; a String is a `MutableString`                  |
 * | an array, a function         | an Array, a block                                        |
 * | a `SmalltalkObject`          | anything else, nil included                              |
 *
 * `null` and `undefined` are never values, so generated code uses them to mean "absent".
 */
export type Value = number | bigint | boolean | string | Value[] | Block | SmalltalkObject;

export type Block = (...values: Value[]) => Value;

export class SmalltalkObject {
  /** Keeps the type checker from taking any JavaScript object for one of these. */
  declare private readonly isSmalltalkObject: true;
}

/** An object whose slots are its properties: the slot `x` of a library class is `_x`. */
export type Slots<Name extends string = string> = SmalltalkObject & { [Key in `_${Name}`]: Value };

export class UndefinedObject extends SmalltalkObject {}

export const nil: SmalltalkObject = new UndefinedObject();
