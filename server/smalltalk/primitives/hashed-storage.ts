import { equality, identity } from "../runtime/equivalence.ts";
import { HashedStorage } from "../runtime/hashed-storage.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";

export const hashedStoragePrimitives: PrimitiveTable = {
  "HashedStorage class.byEquality": () => new HashedStorage(equality),
  "HashedStorage class.byIdentity": () => new HashedStorage(identity),
  "HashedStorage.size": (self: HashedStorage) => self.entries.size,
  "HashedStorage.keys": (self: HashedStorage) => [...self.entries.values()].map(({ key }) => key),
  "HashedStorage.values": (self: HashedStorage) => [...self.entries.values()].map(({ value }) => value),
  "HashedStorage.firstKey": (self: HashedStorage) => self.entries.values().next().value?.key,
  "HashedStorage.includesKey:": (self: HashedStorage, key) => self.find(key) !== undefined,
  "HashedStorage.at:ifAbsent:": (self: HashedStorage, key) => self.find(key)?.value,
  "HashedStorage.at:put:": (self: HashedStorage, key, value) => {
    self.put(key, value);
    return value;
  },
  "HashedStorage.removeKey:ifAbsent:": (self: HashedStorage, key) => self.remove(key)?.value,
  "HashedStorage.shallowCopy": (self: HashedStorage) => {
    const copy = new HashedStorage(self.equivalence);
    for (const { key, value } of self.entries.values()) copy.put(key, value);
    return copy;
  },
};
