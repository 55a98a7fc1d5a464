import type { Row } from "./harness/report.ts";

export async function measureImport(): Promise<Row[]> {
  return [];
}
