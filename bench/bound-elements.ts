import type { Row } from "./harness/report.ts";

export async function measureBoundElements(): Promise<Row[]> {
  return [];
}
