import { toArray } from "../runtime/conversions.ts";
import { OrderedStorage } from "../runtime/ordered-storage.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { isIndex } from "./indexing.ts";

export const orderedStoragePrimitives: PrimitiveTable = {
  "OrderedStorage class.new": () => new OrderedStorage([]),
  "OrderedStorage class.withAll:": (_, elements) => new OrderedStorage(toArray(elements).slice()),
  "OrderedStorage.size": (self: OrderedStorage) => self.size,
  "OrderedStorage.asArray": (self: OrderedStorage) => self.toArray(),
  "OrderedStorage.at:": (self: OrderedStorage, index) =>
    isIndex(index, self.size) ? self.at(index - 1) : undefined,
  "OrderedStorage.at:put:": (self: OrderedStorage, index, element) => {
    if (!isIndex(index, self.size)) return undefined;
    self.put(index - 1, element);
    return element;
  },
  "OrderedStorage.append:": (self: OrderedStorage, element) => self.addLast(element),
  "OrderedStorage.insert:at:": (self: OrderedStorage, element, index) => {
    if (!isIndex(index, self.size + 1)) return undefined;
    self.insert(index - 1, element);
    return element;
  },
  "OrderedStorage.removeAt:": (self: OrderedStorage, index) =>
    isIndex(index, self.size) ? self.remove(index - 1) : undefined,
};
