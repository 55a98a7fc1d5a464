import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { limits } from "../../../shared/limits.ts";
import { causeOf } from "../../faults.ts";
import { type Outsiders, readImage, writeImage } from "../../smalltalk/image/image.ts";
import { runWithin } from "../../smalltalk/smalltalk.ts";
import type { FromRunner } from "../runner-messages.ts";

/** The runner reads and writes the file itself, so that a large image never passes through the server. */
export function loadImage(
  path: string,
  outsiders: Outsiders,
): { warnings: readonly string[]; imageFault?: string } {
  if (!existsSync(path)) return { warnings: [] };
  try {
    return inTime(() => readImage(readFileSync(path, "utf8"), outsiders));
  } catch (error) {
    return { warnings: [], imageFault: causeOf(error) };
  }
}

export function saveImage(path: string, outsiders: Outsiders): FromRunner {
  try {
    const { text, ...summary } = inTime(() => writeImage(outsiders));
    writeFileSync(path, text, { mode: 0o600, flush: true });
    return { type: "imageWritten", summary };
  } catch (error) {
    return { type: "imageNotWritten", cause: causeOf(error) };
  }
}

function inTime<Result>(work: () => Result): Result {
  const results: Result[] = [];
  runWithin(limits.imageSeconds * 1000, () => void results.push(work()));
  if (results.length === 0) throw new Error(`It took more than ${limits.imageSeconds} s.`);
  return results[0] as Result;
}
