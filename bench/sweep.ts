import type { Row } from "./harness/report.ts";

export async function measureSweep(): Promise<Row[]> {
  return [];
}
