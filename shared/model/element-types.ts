import type { ElementType } from "./records.ts";

export const defaultType: ElementType = {
  type: "undefined",
  imageOn: "img/default-on.svg",
  imageOff: "img/default-off.svg",
};

export const builtInTypes: readonly ElementType[] = [
  ...["router", "server", "workstation", "switch", "firewall"].map((type) => ({
    type,
    imageOn: `img/${type}-on.svg`,
    imageOff: `img/${type}-off.svg`,
  })),
  defaultType,
];

/** Any name makes a type; one that is not built in starts with the default icons. */
export function typeNamed(name: string): ElementType {
  return builtInTypes.find(({ type }) => type === name) ?? { ...defaultType, type: name };
}
