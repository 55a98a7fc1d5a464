import { limits } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { placeOf } from "../syntax/source-error.ts";

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** As editors and compilers write a place: `tank.st:12:3`. */
export function placeIn({ path, text }: SourceFile, offset: number): string {
  const { line, column } = placeOf(text, offset);
  return `${path}:${line}:${column}`;
}

/** Whether a search of a folder or an archive should pass over a file or folder of this name. */
export function isPassedOver(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name === "__MACOSX";
}

export function isCodeFileName(name: string): boolean {
  return /\.st$/i.test(name);
}

/** @throws Refusal */
export function checkCodeSize(bytes: number): void {
  if (bytes <= limits.codeBytes) return;
  const limit = `the limit of ${limits.codeBytes / 2 ** 20} MiB`;
  throw new Refusal("LimitExceeded", `The code is larger than ${limit}. Load fewer packages at a time.`);
}
