import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import {
  checkCodeSize,
  isCodeFileName,
  isPassedOver,
  type SourceFile,
} from "../../shared/code/source-file.ts";
import { limits } from "../../shared/limits.ts";
import { Refusal } from "../../shared/refusal.ts";
import { decodeText } from "../exchange/decode-text.ts";
import { causeOf } from "../faults.ts";
import { readUserFile } from "../user-file.ts";

/** Reads the files in the order given, each once. A folder stands for the .st files at any depth in it. */
export async function readSourceFiles(paths: readonly string[]): Promise<SourceFile[]> {
  const files = new Map<string, SourceFile>();
  let allBytes = 0;
  for (const path of (await Promise.all(paths.map(filesAt))).flat()) {
    const bytes = await readUserFile(path, limits.codeBytes);
    const text = decodeText(bytes, path, "FileUnreadable");
    const identity = await realpath(path).catch(() => path);
    if (files.has(identity)) continue;
    allBytes += bytes.length;
    checkCodeSize(allBytes);
    files.set(identity, { path, text });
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
    .filter(({ name }) => !isPassedOver(name))
    .map((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path);
      return isCodeFileName(entry.name) ? [path] : [];
    });
  return (await Promise.all(found)).flat();
}
