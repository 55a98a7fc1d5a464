import { type Behavior, prototypeClassOf } from "../runtime/behavior.ts";
import { type BlockDescription, type BlockOutline, describeBlock } from "../runtime/blocks.ts";
import { isImmutable } from "../runtime/immutability.ts";
import { MutableString } from "../runtime/mutable-string.ts";
import { type Block, nil, type Slots, type Value } from "../runtime/values.ts";
import { Variables } from "../runtime/variables.ts";
import { Cell, containers } from "./containers.ts";
import {
  type Field,
  format,
  type Graph,
  type ObjectRecord,
  type Root,
  referenceTo,
  type Shape,
} from "./format.ts";
import { isCurrent, leaves } from "./leaves.ts";
import { Loss, type Losses } from "./losses.ts";
import { type Outsiders, withFixedGlobals } from "./outsiders.ts";

export type LiveRoot = readonly [kind: string, owner: string, name: string, value: Value];

/** Turns the objects that some variables reach into plain data. It sends no message and changes nothing. */
export class GraphWriter {
  /** Also the queue of objects to write, since iterating over a Map reaches what is added meanwhile. */
  readonly #references = new Map<Value, number>();
  readonly #shapes: Shape[] = [];
  readonly #shapeIndices = new Map<string, number>();
  readonly #mutableShapes = new Map<Behavior, number>();
  readonly #immutableShapes = new Map<Behavior, number>();
  readonly #blockShapes = new Map<BlockOutline, number>();
  readonly #cells = new Map<object, Cell>();
  readonly #outsiders: Outsiders;

  /** @param users the workspaces whose variables blocks go on sharing. Those of any other are copied. */
  constructor(
    outsiders: Outsiders,
    private readonly users: ReadonlyMap<object | undefined, string> = new Map(),
  ) {
    this.#outsiders = withFixedGlobals(outsiders);
  }

  write(liveRoots: readonly LiveRoot[]): { graph: Graph; losses: Losses } {
    const roots = liveRoots.map(
      ([kind, owner, name, value]): Root => [kind, owner, name, this.#fieldFor(value)],
    );
    const objects: ObjectRecord[] = [];
    const losses = new Map<number, Loss>();
    for (const value of this.#references.keys()) {
      const record = this.#recordFor(value);
      if (record instanceof Loss) losses.set(objects.length, record);
      objects.push(record instanceof Loss ? ["lost"] : record);
    }
    return { graph: { format, roots, shapes: this.#shapes, objects }, losses };
  }

  #fieldFor(value: Value): Field {
    if (value === nil) return null;
    if (typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number") {
      if (Number.isSafeInteger(value)) return 2 * value;
      if (Number.isFinite(value) && !Number.isInteger(value)) return value;
    }
    const known = this.#references.get(value);
    if (known !== undefined) return known;
    const reference = referenceTo(this.#references.size);
    this.#references.set(value, reference);
    return reference;
  }

  #record(tag: string | number, parts: readonly Value[]): Field[] {
    const record = new Array<Field>(parts.length + 1);
    record[0] = tag;
    for (let index = 0; index < parts.length; index++)
      record[index + 1] = this.#fieldFor(parts[index] ?? nil);
    return record;
  }

  #recordFor(value: Value): ObjectRecord | Loss {
    if (value instanceof MutableString) return value.text;
    if (typeof value === "function") return this.#block(value);
    const behavior: Behavior | undefined = prototypeClassOf(value);
    if (behavior && !behavior.isBuiltIn) return this.#instance(value as Slots, behavior);
    for (const [tag, container] of containers) {
      const parts = container.partsOf(value);
      if (parts) return this.#record(tag, parts);
    }
    for (const [tag, leaf] of leaves) {
      const text = leaf.textOf(value);
      if (text !== undefined) return text instanceof Loss ? text : [tag, text];
    }
    return new Loss("this kind of object cannot be saved");
  }

  #instance(instance: Slots, behavior: Behavior): Field[] | Loss {
    const outsider = this.#outsiders.nameOf(instance);
    if (outsider) return ["outsider", ...outsider];
    const immutable = isImmutable(instance);
    const known = immutable ? this.#immutableShapes : this.#mutableShapes;
    let shape = known.get(behavior);
    if (shape === undefined) {
      if (!isCurrent(behavior)) return new Loss(`an instance of the class ${behavior.name}, which is gone`);
      const slots = [...behavior.layout.keys()];
      shape = this.#indexOfShape({ class: behavior.name, slots, ...(immutable && { immutable }) });
      known.set(behavior, shape);
    }
    const parts: Value[] = [];
    for (const key of behavior.layout.values()) parts.push(instance[key] ?? nil);
    return this.#record(shape, parts);
  }

  #block(block: Block): Field[] | Loss {
    // A compiled block has at least one parameter.
    if (block.length === 0) return new Loss("a built-in block cannot be saved");
    const description = describeBlock(block);
    const { outline, holders, captured } = description;
    if (outline.returns)
      return new Loss("a block with ^ cannot outlive its method or script. Leave the ^ out");
    if (outline.home && !isCurrent(outline.home)) {
      return new Loss(`a block of the class ${outline.home.name}, which is gone`);
    }
    const constants = new Map<string, Value>();
    const variables = new Map<string, Value>();
    for (const [index, [name, value]] of [...captured].entries()) {
      const holder = holders[index];
      if (!holder) constants.set(name, value);
      else if (!this.users.has(holder)) variables.set(name, this.#cellFor(holder, name, value));
    }
    const shape = this.#blockShapes.get(outline) ?? this.#blockShape(description, constants, variables);
    return this.#record(shape, [...constants.values(), ...variables.values()]);
  }

  #blockShape(
    { outline, holders }: BlockDescription,
    constants: ReadonlyMap<string, Value>,
    variables: ReadonlyMap<string, Value>,
  ): number {
    const workspace = this.users.get(holders.find((holder) => this.users.has(holder)));
    const index = this.#indexOfShape({
      source: outline.source,
      constants: [...constants.keys()],
      variables: [...variables.keys()],
      ...(outline.home && { home: outline.home.name }),
      ...(workspace !== undefined && { workspace }),
    });
    this.#blockShapes.set(outline, index);
    return index;
  }

  #cellFor(holder: object, name: string, value: Value): Cell {
    const variable = holder instanceof Variables ? holder.declare(name) : holder;
    const cell = this.#cells.get(variable) ?? new Cell(value);
    this.#cells.set(variable, cell);
    return cell;
  }

  #indexOfShape(shape: Shape): number {
    const text = JSON.stringify(shape);
    const index = this.#shapeIndices.get(text) ?? this.#shapes.push(shape) - 1;
    this.#shapeIndices.set(text, index);
    return index;
  }
}
