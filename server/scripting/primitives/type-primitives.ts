import { typeNamed } from "../../../shared/model/element-types.ts";
import type { ElementType } from "../../../shared/model/records.ts";
import {
  fromText,
  instantiate,
  isKindOf,
  isText,
  type PrimitiveTable,
  type Slots,
  toText,
  type Value,
  wrongKind,
} from "../../smalltalk/smalltalk.ts";

type TypeSlot = "typeName" | "imageOn" | "imageOff";

export function fromType({ type, imageOn, imageOff }: ElementType): Value {
  const object = instantiate<TypeSlot>("WebHMIElementType");
  object._typeName = fromText(type);
  object._imageOn = fromText(imageOn);
  object._imageOff = fromText(imageOff);
  return object;
}

/** A type's name will do for the type. */
export function toType(value: Value): ElementType {
  if (isText(value)) return typeNamed(toText(value));
  if (!isKindOf(value, "WebHMIElementType")) wrongKind("a WebHMIElementType", value);
  const { _typeName, _imageOn, _imageOff } = value as Slots<TypeSlot>;
  return { type: toText(_typeName), imageOn: toText(_imageOn), imageOff: toText(_imageOff) };
}

export const primitives = (): PrimitiveTable => ({
  "type.named": (_class, name) => fromType(typeNamed(toText(name))),
});
