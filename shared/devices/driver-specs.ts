/// <reference types="vite/types/importMeta.d.ts" />
import { Refusal } from "../refusal.ts";
import { quote } from "../syntax/literals.ts";
import type { DriverSpec } from "./driver-spec.ts";

export const driverSpecs: readonly DriverSpec[] = Object.values(
  import.meta.glob<DriverSpec>(["./drivers/*.ts", "!**/*.test.ts"], { import: "spec", eager: true }),
);

export function specOf(driver: string): DriverSpec {
  const spec = driverSpecs.find(({ name }) => name === driver);
  if (spec) return spec;
  const known = driverSpecs.map(({ name }) => name).join(", ");
  throw new Refusal("NotFound", `No driver is named ${quote(driver.slice(0, 60))}. There are ${known}.`);
}
