import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { limits } from "../../shared/limits.ts";
import { Refusal } from "../../shared/refusal.ts";
import { placeOf } from "../../shared/syntax/source-error.ts";
import { decodeText } from "../exchange/decode-text.ts";
import { causeOf } from "../faults.ts";
import { readUserFile } from "../user-file.ts";

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** As editors and compilers write a place: `tank.st:12:3`. */
export function placeIn({ path, text }: SourceFile, offset: number): string {
  const { line, column } = placeOf(text, offset);
  return `${path}:${line}:${column}`;
}

/** Reads the files in the order given, each once. A folder stands for the .st files at any depth in it. */
export async function readSourceFiles(paths: readonly string[]): Promise<SourceFile[]> {
  const files = new Map<string, SourceFile>();
  for (const path of (await Promise.all(paths.map(filesAt))).flat()) {
    // In UTF-16, a script of the largest size takes twice the bytes.
    const bytes = await readUserFile(path, 2 * limits.scriptBytes);
    // A string that spans lines must mean the same however the file was checked out.
    const text = decodeText(bytes, path, "FileUnreadable").replace(/\r\n?/g, "\n");
    const identity = await realpath(path).catch(() => path);
    if (!files.has(identity)) files.set(identity, { path, text });
  }
  return [...files.values()];
}

async function filesAt(path: string): Promise<string[]> {
  const status = await stat(path).catch(() => undefined);
  if (!status?.isDirectory()) return [path];
  const files = await filesUnder(path);
  if (files.length === 0) throw new Refusal("FileUnreadable", `The folder ${path} has no .st files.`);
  return files.sort();
}

async function filesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error) => {
    throw new Refusal("FileUnreadable", `Cannot read the folder ${folder}: ${causeOf(error)}.`);
  });
  const found = entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .map((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path);
      return /\.st$/i.test(entry.name) ? [path] : [];
    });
  return (await Promise.all(found)).flat();
}
