import { type Change, update } from "../../shared/model/changes.ts";
import { defaultType } from "../../shared/model/element-types.ts";
import type { ElementRecord, Id } from "../../shared/model/records.ts";
import type { ExistingElement } from "./import-request.ts";
import type { Warnings } from "./warnings.ts";

/** An element is bare if it has nothing but a name and a place, as when a list of links brought it. */
export function existingElement({
  id,
  name,
  x,
  y,
  type,
  imageOn,
  imageOff,
  properties,
}: ElementRecord): ExistingElement {
  const hasNoType =
    type === defaultType.type && imageOn === defaultType.imageOn && imageOff === defaultType.imageOff;
  return { id, name, x, y, isBare: hasNoType && Object.keys(properties).length === 0 };
}

/** Gives bare elements the type and properties of their namesakes, so that devices may come after their links. */
export function fillIn(
  onMap: readonly ExistingElement[],
  inFile: readonly ElementRecord[],
  warnings: Warnings,
): Change[] {
  const bare = new Map<string, Id>(
    onMap.filter((element) => element.isBare).map(({ name, id }) => [name, id]),
  );
  return inFile.flatMap(({ name, type, imageOn, imageOff, properties }) => {
    const id = bare.get(name);
    if (id === undefined || type === defaultType.type) return [];
    warnings.add("Elements without a type or properties that were given the file's", name);
    return [
      update("element", id, { type, imageOn, imageOff }),
      ...Object.entries(properties).map(
        ([key, value]): Change => ({ op: "put", kind: "element", id, key, value }),
      ),
    ];
  });
}
