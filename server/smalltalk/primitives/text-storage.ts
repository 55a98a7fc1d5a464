import { toCharacter, toSmallInteger } from "../runtime/conversions.ts";
import { codePointCount, MutableString } from "../runtime/mutable-string.ts";
import type { PrimitiveTable } from "../runtime/primitive.ts";
import { TextStorage } from "../runtime/text-storage.ts";
import { isIndex } from "./indexing.ts";

export const textStoragePrimitives: PrimitiveTable = {
  "TextStorage class.new": () => new TextStorage(),
  "TextStorage.size": (self: TextStorage) => self.size,
  "TextStorage.at:": (self: TextStorage, index) =>
    isIndex(index, self.size) ? self.at(index - 1) : undefined,
  "TextStorage.at:put:": (self: TextStorage, index, character) => {
    if (!isIndex(index, self.size)) return undefined;
    self.put(index - 1, toCharacter(character));
    return character;
  },
  "TextStorage.append:": (self: TextStorage, character) => self.append(toCharacter(character).text, 1),
  "TextStorage.appendAll:": (self: TextStorage, characters) => {
    if (characters instanceof MutableString) self.append(characters.text, characters.size);
    else if (typeof characters === "string") self.append(characters, codePointCount(characters));
    else return undefined;
    return self;
  },
  "TextStorage.copyFrom:to:": (self: TextStorage, from, to) => {
    const start = Math.max(0, toSmallInteger(from) - 1);
    const end = Math.min(self.size, toSmallInteger(to));
    return end > start ? new MutableString(self.slice(start, end), end - start) : new MutableString("");
  },
};
