import type { Value } from "./values.ts";

/**
 * What `<primitive: 'name'>` runs: it gets the receiver, which it may declare as any type, and the arguments.
 * If it answers nothing, the method's statements run instead, and a method without any answers self.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a primitive with no return statement must fit too
export type Primitive = (self: never, ...values: Value[]) => Value | undefined | void;

export type PrimitiveTable = Readonly<Record<string, Primitive>>;
