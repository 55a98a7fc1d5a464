/** Class definitions as people read them, in Pharo's fluid form. */
import type { ClassDefinition } from "./definitions.ts";
import { quote } from "./literals.ts";

export type Shape = Pick<ClassDefinition, "name" | "superclass" | "slots" | "classVariables" | "package">;

const braced = (names: readonly string[]): string =>
  names.length > 0 ? `{ ${names.map((name) => `#${name}`).join(" . ")} }` : "{}";

export function printShape(shape: Shape): string {
  return [
    `${shape.superclass ?? "nil"} << #${shape.name}`,
    `slots: ${braced(shape.slots)};`,
    `sharedVariables: ${braced(shape.classVariables)};`,
    `package: ${quote(shape.package)}`,
  ].join("\n\t");
}

export function printClassSide({ name, superclass, classSlots }: ClassDefinition): string {
  return `${superclass ? `${superclass} class` : "Class"} << ${name} class\n\tslots: ${braced(classSlots)}`;
}
