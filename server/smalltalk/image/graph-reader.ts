import type { SmalltalkClass } from "../runtime/behavior.ts";
import { findClass } from "../runtime/globals.ts";
import { beImmutable, isValueClass } from "../runtime/immutability.ts";
import type { SlotKey } from "../runtime/mangling.ts";
import { MutableString } from "../runtime/mutable-string.ts";
import { nil, type Slots, type Value } from "../runtime/values.ts";
import { type BlockMaker, blockMakerFor } from "./block-maker.ts";
import { Cell, containers } from "./containers.ts";
import {
  type Field,
  type Graph,
  type InstanceShape,
  indexIn,
  type ObjectRecord,
  partNamesOf,
  refuseAsDamaged,
  type Shape,
} from "./format.ts";
import { leaves } from "./leaves.ts";
import { Loss } from "./losses.ts";
import { type Outsiders, withFixedGlobals } from "./outsiders.ts";

/** A saved shape, as today's classes read it. */
type Plan = { readonly partCount: number } & (
  | { readonly kind: "lost"; readonly loss: Loss }
  | { readonly kind: "block"; readonly make: BlockMaker; readonly constantCount: number }
  | {
      readonly kind: "instance";
      readonly class: SmalltalkClass;
      /** Undefined for a slot that was removed. */
      readonly keys: readonly (SlotKey | undefined)[];
      readonly immutable: boolean;
    }
);

function planFor(shape: Shape): Plan {
  if ("class" in shape) return instancePlan(shape);
  const [make, partCount] = [blockMakerFor(shape), partNamesOf(shape).length];
  if (make instanceof Loss) return { kind: "lost", partCount, loss: make };
  return { kind: "block", partCount, make, constantCount: shape.constants.length };
}

function instancePlan({ class: name, slots, immutable }: InstanceShape): Plan {
  const [found, partCount] = [findClass(name), slots.length];
  if (!found || found.isBuiltIn) {
    return { kind: "lost", partCount, loss: new Loss(`an instance of the class ${name}, which is gone`) };
  }
  const keys = slots.map((slot) => found.layout.get(slot));
  return { kind: "instance", partCount, class: found, keys, immutable: !!immutable && isValueClass(found) };
}

/** Makes the objects of a graph: first each one empty, then the blocks, then what the others hold. */
export class GraphReader {
  readonly losses = new Map<number, Loss>();
  readonly #records: readonly ObjectRecord[];
  readonly #plans: readonly Plan[];
  readonly #outsiders: Outsiders;
  /** A lost object is nil. A block is undefined until what it captured is there. */
  readonly #objects: (Value | undefined)[];

  /** It sends no message and assigns no variable. */
  constructor({ shapes, objects }: Graph, outsiders: Outsiders) {
    this.#records = objects;
    this.#plans = shapes.map(planFor);
    this.#outsiders = withFixedGlobals(outsiders);
    this.#objects = objects.map((record, index) => {
      const made = this.#begin(record, index);
      if (!(made instanceof Loss)) return made;
      this.losses.set(index, made);
      return nil;
    });
    for (let index = 0; index < objects.length; index++) this.#makeBlocksFrom(index);
    for (let index = 0; index < objects.length; index++) this.#fill(index);
  }

  /** Answers undefined for an object that was lost. */
  valueIn(field: Field | undefined): Value | undefined {
    if (field === null) return nil;
    if (typeof field === "string" || typeof field === "boolean") return field;
    if (typeof field === "number" && !Number.isInteger(field)) return field;
    if (typeof field === "number" && Number.isSafeInteger(field / 2)) return field / 2 + 0;
    const object = this.#objects[indexIn(field) ?? -1];
    if (object === undefined || object instanceof Cell) refuseAsDamaged("a reference leads nowhere");
    return object === nil ? undefined : object;
  }

  #planOf([tag]: Field[]): Plan | undefined {
    return typeof tag === "number" ? this.#plans[tag] : undefined;
  }

  #begin(record: ObjectRecord, index: number): Value | Loss | undefined {
    if (typeof record === "string") return new MutableString(record);
    if (!Array.isArray(record)) return malformed(index);
    const plan = this.#planOf(record);
    if (!plan) return this.#beginBuiltIn(record) ?? malformed(index);
    if (plan.partCount !== record.length - 1) return malformed(index);
    if (plan.kind === "lost") return plan.loss;
    return plan.kind === "instance" ? plan.class.instantiate() : undefined;
  }

  #beginBuiltIn([tag, text, key]: Field[]): Value | Loss | undefined {
    if (tag === "lost") return nil;
    if (typeof tag !== "string") return undefined;
    const container = containers.get(tag);
    if (container || typeof text !== "string") return container?.empty();
    if (tag === "outsider" && (typeof key === "string" || typeof key === "number")) {
      return this.#outsiders.named(text, key) ?? new Loss(`the ${text} ${key} is gone`);
    }
    const leaf = leaves.get(tag);
    const match = leaf?.pattern.exec(text);
    return match ? leaf?.make(...match.slice(1)) : undefined;
  }

  /** A block's constants were there before it, so among blocks they form chains but never a cycle. */
  #makeBlocksFrom(first: number): void {
    if (this.#objects[first] !== undefined) return;
    const waiting = [first];
    for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
      const record = this.#records[index] as Field[];
      const fields = record.slice(1);
      const needed = fields
        .map(indexIn)
        .find((each) => each !== undefined && this.#objects[each] === undefined);
      if (needed === undefined) this.#objects[index] = this.#block(this.#planOf(record), fields, index);
      else if (Math.max(needed, waiting.length) < this.#records.length) waiting.push(index, needed);
      else malformed(index);
    }
  }

  #block(plan: Plan | undefined, fields: readonly Field[], index: number): Value {
    if (plan?.kind !== "block") return malformed(index);
    const parts = fields.map((field, part) => {
      if (part < plan.constantCount) return this.valueIn(field) ?? nil;
      const cell = this.#objects[indexIn(field) ?? -1];
      return cell instanceof Cell ? cell : malformed(index);
    });
    return plan.make(parts);
  }

  #fill(index: number): void {
    const [record, object] = [this.#records[index], this.#objects[index]];
    if (!Array.isArray(record)) return;
    const plan = this.#planOf(record);
    if (plan?.kind !== "instance") {
      const parts = () => record.slice(1).map((field) => this.valueIn(field));
      if (!plan) containers.get(record[0] as string)?.fill(object as never, parts());
      return;
    }
    const instance = object as Slots;
    for (let part = 0; part < plan.partCount; part++) {
      const key = plan.keys[part];
      if (key) instance[key] = this.valueIn(record[part + 1]) ?? nil;
      // What only a removed slot held is not worth a warning.
      else record[part + 1] = null;
    }
    if (plan.immutable) beImmutable(instance);
  }
}

function malformed(index: number): never {
  return refuseAsDamaged(`object ${index} is malformed`);
}
