import { toBlock, toBoolean, toSmallInteger } from "../runtime/conversions.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { nil, type Value } from "../runtime/values.ts";
import { isIndex, toCollectionSize } from "./indexing.ts";

export const arrayPrimitives: PrimitiveTable = {
  "Array class.new:withAll:": (_, size, element) => new Array<Value>(toCollectionSize(size)).fill(element),
  "Array class.new:": (_, size) => new Array<Value>(toCollectionSize(size)).fill(nil),
  "Array.size": (self: Value[]) => self.length,
  "Array.at:": (self: Value[], index) => (isIndex(index, self.length) ? self[index - 1] : undefined),
  "Array.at:put:": (self: Value[], index, element) => {
    if (!isIndex(index, self.length)) return undefined;
    self[index - 1] = element;
    return element;
  },
  "Array.shallowCopy": (self: Value[]) => self.slice(),
  "Array.copyFrom:to:": (self: Value[], from, to) => {
    const [start, stop] = [toSmallInteger(from), toSmallInteger(to)];
    if (stop < start) return [];
    return start >= 1 && stop <= self.length ? self.slice(start - 1, stop) : undefined;
  },
  "Array.,": (self: Value[], other) => {
    if (!Array.isArray(other)) return undefined;
    toCollectionSize(self.length + other.length);
    return self.concat(other);
  },
  "Array.sort:": (self: Value[], sortBlock) => {
    const precedes = toBlock(sortBlock);
    // V8 passes the later element first. Asking about the earlier one keeps a sort by <= stable.
    self.sort((later, earlier) => (toBoolean(precedes(earlier, later)) ? 1 : -1));
  },
};
