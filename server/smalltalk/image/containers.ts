/** The built-in kinds of object that hold others. Each is made empty and filled later, which allows cycles. */
import { equality, identity } from "../runtime/equivalence.ts";
import { type Equivalence, HashedStorage } from "../runtime/hashed-storage.ts";
import { OrderedStorage } from "../runtime/ordered-storage.ts";
import { nil, SmalltalkObject, type Value } from "../runtime/values.ts";
import type { Binding } from "../runtime/variables.ts";
import { RestoredStorage } from "./restored-storage.ts";

/** A variable that blocks have captured. Blocks that shared the variable share the cell. */
export class Cell extends SmalltalkObject implements Binding {
  constructor(public value: Value) {
    super();
  }
}

/** A part that could not be saved or read is undefined. */
type Parts = readonly (Value | undefined)[];

export interface Container {
  /** Answers undefined for a value of another kind. */
  partsOf(value: Value): readonly Value[] | undefined;
  empty(): Value;
  fill(empty: never, parts: Parts): void;
  /** How a warning names the part at an index. */
  stepTo(index: number): string | undefined;
}

const element = (index: number): string => `element ${index + 1}`;

function table(equivalence: Equivalence): Container {
  return {
    partsOf(storage) {
      if (!(storage instanceof HashedStorage) || storage.equivalence !== equivalence) return undefined;
      const parts: Value[] = [];
      for (const { key, value } of storage.entries.values()) parts.push(key, value);
      return parts;
    },
    empty: () => new RestoredStorage(equivalence),
    fill(storage: RestoredStorage, parts) {
      for (let index = 0; index < parts.length; index += 2) {
        const key = parts[index];
        if (key !== undefined) storage.restore(key, parts[index + 1] ?? nil);
      }
    },
    stepTo: (index) => `${index % 2 === 0 ? "key" : "value"} ${(index >> 1) + 1}`,
  };
}

export const containers: ReadonlyMap<string, Container> = new Map(
  Object.entries<Container>({
    array: {
      partsOf: (value) => (Array.isArray(value) ? value : undefined),
      empty: () => [],
      fill(array: Value[], parts) {
        for (const part of parts) array.push(part ?? nil);
      },
      stepTo: element,
    },
    ordered: {
      partsOf: (value) => (value instanceof OrderedStorage ? value.toArray() : undefined),
      empty: () => new OrderedStorage([]),
      fill(storage: OrderedStorage, parts) {
        for (const part of parts) storage.addLast(part ?? nil);
      },
      stepTo: element,
    },
    equalityTable: table(equality),
    identityTable: table(identity),
    cell: {
      partsOf: (value) => (value instanceof Cell ? [value.value] : undefined),
      empty: () => new Cell(nil),
      fill(cell: Cell, [part]) {
        cell.value = part ?? nil;
      },
      stepTo: () => undefined,
    },
  }),
);
